// Values that `--update` does not write into a file that is meant to be committed.
import type { DataPath } from "../model/position.ts";

/** A JWT starts with `{"` in base64url. Its signature may be empty. */
const JWT = /(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\./;

/** The end of a key, without its `_` and `-`. So `access_token` is one, and `token_type` is not. */
const NAME =
  "(?:token|password|passwd|passphrase|secret|(?:api|access|secret|private)key|authorization|credential|jwt|sessionid|cookie)";
const CREDENTIAL_KEY = new RegExp(`${NAME}$`, "i");
const HOLDS_CREDENTIALS = new RegExp(`${NAME}s?$`, "i");
/** As in a URL, a form or a header. */
const IN_TEXT = new RegExp(String.raw`${NAME}=[^\s&]{8}|^(?:Basic|Bearer) \S{8,}$`, "i");

const bare = (text: string | number | undefined): string => String(text).replace(/[-_]/g, "");

/** Text that has a credential among other words. */
export const quotesCredential = (value: unknown): value is string =>
  typeof value === "string" && IN_TEXT.test(bare(value));

export function isCredential(value: unknown, path: DataPath): boolean {
  if (typeof value !== "string" || value === "") return false;
  if (JWT.test(value) || CREDENTIAL_KEY.test(bare(path.at(-1)))) return true;
  // Further below such a key, as in `tokens: [...]`, only what looks random is one. A lexer has tokens too.
  return /^(?=.*\d)\S{8,}$/.test(value) && path.some((key) => HOLDS_CREDENTIALS.test(bare(key)));
}
