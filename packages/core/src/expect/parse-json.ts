import { ABSENT } from "./expectation-parts.ts";

const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The value of a JSON text, with big integers exact. `ABSENT` for anything else. */
export function parseJson(text: unknown): unknown {
  if (typeof text !== "string") return ABSENT;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return ABSENT;
  }
  if (!/\d{16}/.test(text)) return value;
  // Node 20 does not show a reviver the digits. So every text and big integer becomes a text that says which it was.
  const marked = text.replace(TEXT_OR_NUMBER, (token, offset: number) => {
    if (!token.startsWith('"'))
      return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"n${token}"` : token;
    const colon = /\s*:/y;
    colon.lastIndex = offset + token.length;
    return colon.test(text) ? token : `"t${token.slice(1)}`;
  });
  return JSON.parse(marked, (_key, item: unknown) => {
    if (typeof item !== "string") return item;
    return item.startsWith("n") ? BigInt(item.slice(1)) : item.slice(1);
  });
}
