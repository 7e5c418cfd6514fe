import { stableHash } from "./hash.ts";

const LONGEST = 32;

const withBigInts = (_key: string, value: unknown): unknown => (typeof value === "bigint" ? `${value}` : value);

/** A value as it stands in an id's brackets. A long one is cut, and a hash keeps it apart from its neighbours. */
export function labelOf(value: unknown, longest = LONGEST): string {
  const whole = typeof value === "object" ? JSON.stringify(value, withBigInts) : String(value);
  const text = whole.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  if (text.length <= longest) return text;
  const start = text.slice(0, longest - 8).replace(/[\ud800-\udbff]$/, "");
  return `${start}~${stableHash(text).toString(36)}`;
}
