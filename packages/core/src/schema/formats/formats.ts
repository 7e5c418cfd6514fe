// What each `format` allows. The check of ajv-formats is used only where it is no looser than the format's standard.
import { compareNumbers, isInteger, isNumeric, type Numeric } from "../../numbers/exact-number.ts";
import { asUri, isEmail, isPointerFragment, isUri, isUriReference, isUriTemplate } from "./addresses.ts";
import { libraryCheck, type TextCheck } from "./library.ts";
import { isDate, isDateTime, isIsoDateTime, isIsoTime, isTime } from "./times.ts";

type NumberCheck = (value: Numeric) => boolean;

function integerIn(least: bigint, limit: bigint): NumberCheck {
  return (value) => isInteger(value) && compareNumbers(value, least) >= 0 && compareNumbers(value, limit) < 0;
}

const signed = (bits: bigint): NumberCheck => integerIn(-(2n ** (bits - 1n)), 2n ** (bits - 1n));
const unsigned = (bits: bigint): NumberCheck => integerIn(0n, 2n ** bits);

const NUMBER_FORMATS = new Map<string, NumberCheck>([
  ["int8", signed(8n)],
  ["int16", signed(16n)],
  ["int32", signed(32n)],
  ["int64", signed(64n)],
  ["uint8", unsigned(8n)],
  ["uint16", unsigned(16n)],
  ["uint32", unsigned(32n)],
  ["uint64", unsigned(64n)],
  ["float", (value) => Number.isFinite(Math.fround(Number(value)))],
  ["double", (value) => Number.isFinite(Number(value))],
]);

/** APIs send integers of 64 bits as strings, since many readers of JSON would round them. */
function inDigits(check: NumberCheck): TextCheck {
  return (text) => /^-?\d+$/.test(text) && check(BigInt(text));
}

const isPublicUrl = libraryCheck("url");

const TEXT_FORMATS = new Map<string, TextCheck>([
  ["date", isDate],
  ["time", isTime],
  ["date-time", isDateTime],
  ["iso-time", isIsoTime],
  ["iso-date-time", isIsoDateTime],
  // It allows `PT1H5S`, as ISO 8601 does. The grammar in RFC 3339 leaves that out, but common serializers write it.
  ["duration", libraryCheck("duration")],
  ["uri", isUri],
  ["uri-reference", isUriReference],
  ["uri-template", isUriTemplate],
  ["iri", (text) => isUri(asUri(text))],
  ["iri-reference", (text) => isUriReference(asUri(text))],
  ["url", (text) => URL.canParse(text) && isPublicUrl(text)],
  ["email", isEmail],
  ["hostname", libraryCheck("hostname")],
  ["ipv4", libraryCheck("ipv4")],
  ["ipv6", libraryCheck("ipv6")],
  ["regex", libraryCheck("regex")],
  ["uuid", (text) => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)],
  ["json-pointer", libraryCheck("json-pointer")],
  ["json-pointer-uri-fragment", isPointerFragment],
  ["relative-json-pointer", libraryCheck("relative-json-pointer")],
  ["byte", (text) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text)],
  ["int64", inDigits(signed(64n))],
  ["uint64", inDigits(unsigned(64n))],
]);

/** True also if the format is unknown, or is one for another type. */
export function meetsFormat(format: string, value: unknown): boolean {
  if (typeof value === "string") return TEXT_FORMATS.get(format)?.(value) ?? true;
  if (typeof value === "number" || isNumeric(value)) return NUMBER_FORMATS.get(format)?.(value) ?? true;
  return true;
}
