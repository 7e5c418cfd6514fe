// URIs (RFC 3986), IRIs (RFC 3987), their templates (RFC 6570), and mailboxes (RFC 5321).
import { libraryCheck } from "./library.ts";

const isIpv4 = libraryCheck("ipv4");
const isIpv6 = libraryCheck("ipv6");
const isHostname = libraryCheck("hostname");
const isPointer = libraryCheck("json-pointer");

/** What every part of a URI after its scheme may hold. */
const PLAIN = String.raw`\w.~!$&'()*+,;=%\-`;
const BAD_PERCENT = /%(?![\da-f]{2})/i;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const AUTHORITY = new RegExp(String.raw`^(?:[${PLAIN}:]*@)?(?:\[([^\]]*)\]|[${PLAIN}]*)(?::\d*)?$`);
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const FROM_PATH_ON = new RegExp(`^[${PLAIN}:@/?]*(?:#[${PLAIN}:@/?]*)?$`);
const BEYOND_ASCII = /[^\0-\x9f\p{Surrogate}\p{Noncharacter_Code_Point}]/gu;

function isAuthority(text: string): boolean {
  const match = AUTHORITY.exec(text);
  if (!match) return false;
  const [, inBrackets] = match;
  return inBrackets === undefined || isIpv6(inBrackets) || FUTURE_ADDRESS.test(inBrackets);
}

export function isUriReference(text: string): boolean {
  if (BAD_PERCENT.test(text)) return false;
  // A colon in the first segment can only end a scheme.
  if (/^[^/?#]*:/.test(text) && !SCHEME.test(text)) return false;
  const rest = text.replace(SCHEME, "");
  const authority = /^\/\/([^/?#]*)/.exec(rest)?.[1];
  if (authority === undefined) return FROM_PATH_ON.test(rest);
  return isAuthority(authority) && FROM_PATH_ON.test(rest.slice(2 + authority.length));
}

export function isUri(text: string): boolean {
  return SCHEME.test(text) && isUriReference(text);
}

/** An IRI may have a character beyond ASCII wherever a URI may have an escape. */
export function asUri(iri: string): string {
  return iri.replace(BEYOND_ASCII, "%20");
}

export function isPointerFragment(text: string): boolean {
  if (!text.startsWith("#") || !isUriReference(text)) return false;
  try {
    return isPointer(decodeURIComponent(text.slice(1)));
  } catch {
    return false;
  }
}

const VARIABLE = String.raw`[\w%]+(?:\.[\w%]+)*(?:\*|:[1-9]\d{0,3})?`;
const EXPRESSION = new RegExp(String.raw`\{[+#./;?&=,!@|]?${VARIABLE}(?:,${VARIABLE})*\}`, "g");
const LITERALS = new RegExp(String.raw`^[${PLAIN}:@/?#[\]]*$`);

export function isUriTemplate(text: string): boolean {
  return !BAD_PERCENT.test(text) && LITERALS.test(asUri(text.replace(EXPRESSION, "")));
}

const WORD = /^[\w!#$%&'*+/=?^`{|}~-]+$/;
const QUOTED = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/;

function isMailDomain(text: string): boolean {
  const address = /^\[(.*)\]$/.exec(text)?.[1];
  if (address !== undefined) return /^IPv6:/i.test(address) ? isIpv6(address.slice(5)) : isIpv4(address);
  // The grammar allows a single label, but RFC 5321 asks for a full name, and `ada@example` is nearly always a fault.
  return text.includes(".") && !text.endsWith(".") && isHostname(text);
}

export function isEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  if (at === -1) return false;
  const user = text.slice(0, at);
  return (QUOTED.test(user) || user.split(".").every((word) => WORD.test(word))) && isMailDomain(text.slice(at + 1));
}
