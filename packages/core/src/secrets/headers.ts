import type { Pairs } from "../model/exchange.ts";
import { MASK } from "./masker.ts";

/** Reports hide these whatever they hold, unless `--show-secrets` is given. */
export const CREDENTIAL_HEADERS = ["authorization", "proxy-authorization", "cookie", "set-cookie"];

/** `names` are in lower case. */
export function hideHeaders(headers: Pairs, names: readonly string[]): Pairs {
  return headers.map(([name, value]) => [name, names.includes(name.toLowerCase()) ? MASK : value]);
}
