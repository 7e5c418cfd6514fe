// ISO 8601 dates and times, as points in time.
import { types } from "node:util";

const DATE = String.raw`(\d{4}-\d\d-\d\d)`;
const TIME = String.raw`(\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)?`;
const ZONE = String.raw`Z|([-+]\d\d)(?::?(\d\d))?`;
const ISO = new RegExp(`^${DATE}(?:[T ]${TIME}(?:${ZONE})?)?$`, "i");

const FRACTION_DIGITS = 12;

/** In picoseconds since 1970. A text without a zone is in UTC, and a date alone is its midnight. */
export function instantOf(value: unknown): bigint | undefined {
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? undefined : instantOf(value.toISOString());
  const match = typeof value === "string" ? ISO.exec(value) : null;
  if (!match) return undefined;
  const [, date = "", time = "00:00", second = "00", fraction = "", zoneHour = "+00", zoneMinute = "00"] = match;
  const milliseconds = Date.parse(`${date}T${time}:${second}${zoneHour}:${zoneMinute}`);
  // `Date.parse` takes 30 February for a day in March.
  if (Number.isNaN(milliseconds) || !new Date(date).toISOString().startsWith(date)) return undefined;
  const picoseconds = BigInt(fraction.slice(0, FRACTION_DIGITS).padEnd(FRACTION_DIGITS, "0"));
  return BigInt(milliseconds / 1000) * 10n ** BigInt(FRACTION_DIGITS) + picoseconds;
}
