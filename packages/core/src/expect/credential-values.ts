// Values that `--update` does not write into a file that is meant to be committed.
import type { DataPath } from "../model/position.ts";

/** A JWT starts with `{"` in base64url. Its signature may be empty. */
const JWT = /(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\./;

/** The end of a key, without its `_` and `-`. So `access_token` is one, and `token_type` is not. */
const CREDENTIAL_KEY =
  /(token|password|passwd|passphrase|secret|(api|access|secret|private)key|authorization|credentials?|jwt|sessionid)$/i;

export function isCredential(value: unknown, path: DataPath): boolean {
  if (typeof value !== "string" || value === "") return false;
  const key = path.at(-1);
  return JWT.test(value) || (typeof key === "string" && CREDENTIAL_KEY.test(key.replace(/[-_]/g, "")));
}
