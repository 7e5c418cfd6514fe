// Times as RFC 3339 writes them, and the looser `iso-` forms that ajv-formats defines.

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;
const FULL_OFFSET = /(?:Z|[+-]\d\d:\d\d)$/i;
const MINUTES_IN_DAY = 24 * 60;

export function isDate(text: string): boolean {
  const [year, month, day] = DATE.exec(text)?.slice(1).map(Number) ?? [];
  if (year === undefined || month === undefined || day === undefined) return false;
  const isLeapYear = year % 400 === 0 || (year % 4 === 0 && year % 100 !== 0);
  const days = [31, isLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= days;
}

/** The offset may be missing, or be written as `+01` or `+0100`. */
export function isIsoTime(text: string): boolean {
  const match = TIME.exec(text);
  if (!match) return false;
  const [, hour, minute, second, sign, offsetHours = "0", offsetMinutes = "0"] = match;
  if (second !== "60") return true;
  // A leap second ends a day in UTC.
  const offset = (Number(offsetHours) * 60 + Number(offsetMinutes)) * (sign === "-" ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_IN_DAY === 0;
}

export function isTime(text: string): boolean {
  return isIsoTime(text) && FULL_OFFSET.test(text);
}

export function isIsoDateTime(text: string): boolean {
  return isDate(text.slice(0, 10)) && /[T ]/i.test(text.charAt(10)) && isIsoTime(text.slice(11));
}

export function isDateTime(text: string): boolean {
  return isDate(text.slice(0, 10)) && /T/i.test(text.charAt(10)) && isTime(text.slice(11));
}
