import type { Cookie, CookieJar } from "tough-cookie";
import type { Pairs } from "@yamlsuite/core/actions";
import { setKey } from "@yamlsuite/core/model";
import { firstValue, valuesOf } from "./headers.ts";
import type { Request } from "./request.ts";

/** An attempt's cookies. The jar's library is large, so there is no jar until a cookie comes. */
export interface CookieHolder {
  jar?: CookieJar;
}

/** Browsers keep no cookie for longer, and a `Date` cannot hold every `Max-Age`. */
const MAX_AGE_SECONDS = 400 * 24 * 60 * 60;

let library: typeof import("tough-cookie") | undefined;

/** As in curl, cookies belong to the host that the request names in its `host` header. */
function cookieUrl({ target, headers }: Request, isSecure = target.isSecure): string {
  const scheme = isSecure ? "https" : "http";
  // tough-cookie decodes the path once, but a cookie's `Path` must be compared with the path as it is sent.
  const path = target.path.replaceAll("%", "%25");
  const named = `${scheme}://${firstValue(headers, "host") ?? target.host}${path}`;
  return URL.canParse(named) ? named : target.origin + path;
}

/** Turns `Max-Age` into a date. tough-cookie counts it from the cookie's last use, so one in use would never expire. */
function pinExpiry(cookie: Cookie): void {
  if (typeof cookie.maxAge !== "number" || cookie.maxAge <= 0) return;
  cookie.expires = new Date(Date.now() + Math.min(cookie.maxAge, MAX_AGE_SECONDS) * 1000);
  cookie.maxAge = null;
}

export async function keepCookies(holder: CookieHolder, request: Request, responseHeaders: Pairs): Promise<void> {
  library ??= await import("tough-cookie");
  holder.jar ??= new library.CookieJar();
  for (const line of valuesOf(responseHeaders, "set-cookie")) {
    // A browser too passes over a cookie that is malformed, or is for another domain.
    const cookie = library.Cookie.parse(line);
    if (!cookie) continue;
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
