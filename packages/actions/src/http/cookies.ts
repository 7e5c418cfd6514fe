import type { CookieJar } from "tough-cookie";
import { setKey, type Pairs } from "@yamlsuite/core/internal";
import type { HttpHost } from "../host.ts";
import { pinExpiry, refusalOf, withoutLongAttributes } from "./cookie-rules.ts";
import { firstValue, valuesOf } from "./headers.ts";
import type { Request } from "./request.ts";

/** An attempt's cookies. The jar's library is large, so there is no jar until a cookie comes. */
export interface CookieHolder {
  jar?: CookieJar;
}

let library: typeof import("tough-cookie") | undefined;

/** As in curl, cookies belong to the host that the request names in its `host` header. */
function cookieUrl({ target, headers }: Request, isSecure = target.isSecure): string {
  const scheme = isSecure ? "https" : "http";
  // tough-cookie decodes the path once, but a cookie's `Path` must be compared with the path as it is sent.
  const path = target.path.replaceAll("%", "%25");
  const named = `${scheme}://${firstValue(headers, "host") ?? target.host}${path}`;
  return URL.canParse(named) ? named : target.origin + path;
}

export async function keepCookies(
  holder: CookieHolder,
  request: Request,
  responseHeaders: Pairs,
  host: Pick<HttpHost, "warn">,
): Promise<void> {
  library ??= await import("tough-cookie");
  holder.jar ??= new library.CookieJar();
  for (const line of valuesOf(responseHeaders, "set-cookie")) {
    // A browser too passes over a cookie that is malformed, or is for another domain.
    const cookie = library.Cookie.parse(withoutLongAttributes(line));
    if (!cookie) continue;
    const refusal = refusalOf(cookie);
    if (refusal) {
      // Reports mask `set-cookie`, so nothing else would tell the reader why the cookie is missing.
      const subject = `The cookie "${cookie.key}" from ${request.target.hostname}`;
      host.warn({ message: `${subject} is refused, as in a browser: ${refusal.reason}.`, hint: refusal.hint });
      continue;
    }
    pinExpiry(cookie);
    holder.jar.setCookieSync(cookie, cookieUrl(request), { ignoreError: true });
  }
}

/** The row's own cookies and then the jar's others, or nothing if the jar adds none. */
export function cookieHeader({ jar }: CookieHolder, request: Request): string | undefined {
  if (!jar || request.withoutHeaders.includes("cookie")) return undefined;
  const own = valuesOf(request.headers, "cookie");
  const ownNames = own.flatMap((line) => line.split(";")).map((pair) => pair.split("=")[0]!.trim());
  const added = jar.getCookiesSync(cookieUrl(request), { sort: true }).filter(({ key }) => !ownNames.includes(key));
  if (added.length === 0) return undefined;
  return [...own, ...added.map((cookie) => cookie.cookieString())].join("; ");
}

/** All that the jar holds for the request's host, whatever their path, and secure ones too. */
export function cookiesForHost({ jar }: CookieHolder, request: Request): Record<string, string> {
  const cookies: Record<string, string> = {};
  if (!jar) return cookies;
  const forHost = jar.getCookiesSync(cookieUrl(request, true), { allPaths: true });
  // Of two with one name, the one that this request's path would be sent first wins.
  const forPath = jar.getCookiesSync(cookieUrl(request, true), { sort: true }).toReversed();
  for (const { key, value } of [...forHost, ...forPath]) setKey(cookies, key, value);
  return cookies;
}
