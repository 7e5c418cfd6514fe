import { stableHash } from "./hash.ts";

const LONGEST = 32;

const withBigInts = (_key: string, value: unknown): unknown => (typeof value === "bigint" ? `${value}` : value);

export function wholeLabelOf(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value, withBigInts) : String(value);
}

/** A value as it stands in an id's brackets. A long one is cut, and a hash keeps it apart from its neighbours. */
export function labelOf(value: unknown, longest = LONGEST): string {
  const text = wholeLabelOf(value).replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  if (text.length <= longest) return text;
  const start = text.slice(0, longest - 8).replace(/[\ud800-\udbff]$/, "");
  return `${start}~${stableHash(text).toString(36)}`;
}
