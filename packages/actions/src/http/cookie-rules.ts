// The rules of browsers for a new cookie that tough-cookie lacks, or has wrong.
import type { Cookie } from "tough-cookie";

const MAX_COOKIE_BYTES = 4096;
const MAX_ATTRIBUTE_BYTES = 1024;
/** Browsers keep no cookie for longer, and a `Date` cannot hold every `Max-Age`. */
const MAX_AGE_SECONDS = 400 * 24 * 60 * 60;

export interface Refusal {
  reason: string;
  hint: string;
}

/** Why a browser would refuse this cookie, if it would. */
export function refusalOf({ key, value, secure, httpOnly, sameSite, extensions }: Cookie): Refusal | undefined {
  if (Buffer.byteLength(key + value) > MAX_COOKIE_BYTES) {
    return {
      reason: `its name and value have more than ${MAX_COOKIE_BYTES} bytes`,
      hint: "Have the server set a smaller cookie.",
    };
  }
  if (sameSite === "none" && !secure) {
    return { reason: "it has SameSite=None without Secure", hint: "Have the server add Secure, or use SameSite=Lax." };
  }
  if (!secure && extensions?.some((attribute) => /^partitioned\s*(?:=|$)/i.test(attribute))) {
    return { reason: "it has Partitioned without Secure", hint: "Have the server add Secure." };
  }
  if (/^__(?:host-)?http-/i.test(key) && !(secure && httpOnly)) {
    return { reason: "the prefix of its name needs Secure and HttpOnly", hint: "Have the server add both." };
  }
  return undefined;
}

/** A `set-cookie` line without the attributes that a browser ignores for their length. */
export function withoutLongAttributes(line: string): string {
  const fits = (attribute: string): boolean =>
    Buffer.byteLength(attribute.slice(attribute.indexOf("=") + 1).trim()) <= MAX_ATTRIBUTE_BYTES;
  return line
    .split(";")
    .filter((part, at) => at === 0 || fits(part))
    .join(";");
}

/** Turns `Max-Age` into a date. tough-cookie counts it from the cookie's last use, so one in use would never expire. */
export function pinExpiry(cookie: Cookie): void {
  if (typeof cookie.maxAge !== "number" || cookie.maxAge <= 0) return;
  cookie.expires = new Date(Date.now() + Math.min(cookie.maxAge, MAX_AGE_SECONDS) * 1000);
  cookie.maxAge = null;
}
