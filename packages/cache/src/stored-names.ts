// The file systems of Windows and macOS take `Token` and `token` for one name, and Windows refuses some names outright.

/** Capitals, accents that macOS joins to their letter, what Windows forbids, and what it drops from a name's end. */
const UNSAFE_CHARACTER = /[\p{Lu}\p{Lt}\p{M}\p{Cc}<>:"|?*]|[. ]$/gu;
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/;

function percentEncode(character: string): string {
  return Buffer.from(character).toString("hex").replace(/../g, "%$&");
}

function escapeName(name: string): string {
  const escaped = name.replaceAll("%", "%25").replace(UNSAFE_CHARACTER, percentEncode);
  return DEVICE_NAME.test(escaped) ? escaped.replace(/^./, percentEncode) : escaped;
}

/** Whether a key, which is names joined by `/`, cannot be its own path on this system. */
export function needsEscaping(key: string): boolean {
  if (process.platform !== "win32" && process.platform !== "darwin") return false;
  return key.split("/").some((name) => name.search(UNSAFE_CHARACTER) !== -1 || DEVICE_NAME.test(name));
}

export function escapeKey(key: string): string {
  return key.split("/").map(escapeName).join("/");
}

export function unescapeKey(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // The name is not valid percent-encoding, so yamlsuite did not write this file. It is listed as it is.
    return path;
  }
}
