// What an unquoted scalar means in each dialect. Dates are text in both.
import type { Dialect } from "../model/test-case.ts";

export type Scalar = string | number | bigint | boolean | null;

function spellings(words: string[], value: Scalar): [string, Scalar][] {
  const title = (word: string): string => word.replace(/[a-z]/, (letter) => letter.toUpperCase());
  return words.flatMap((word) => [word, title(word), word.toUpperCase()]).map((word) => [word, value]);
}

const CORE_WORDS = new Map<string, Scalar>([
  ...spellings(["", "~", "null"], null),
  ...spellings(["true"], true),
  ...spellings(["false"], false),
  ...spellings([".inf", "+.inf"], Infinity),
  ...spellings(["-.inf"], -Infinity),
  ...[".nan", ".NaN", ".NAN"].map((word): [string, Scalar] => [word, NaN]),
]);

const PYYAML_WORDS = new Map([...CORE_WORDS, ...spellings(["yes", "on"], true), ...spellings(["no", "off"], false)]);

function narrow(value: bigint): number | bigint {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

function coreNumber(text: string): Scalar {
  if (/^[-+]?\d{1,15}$/.test(text)) return Number(text) + 0;
  if (/^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/.test(text)) return narrow(BigInt(text));
  return /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/.test(text) ? Number(text) : text;
}

function pyyamlNumber(text: string): Scalar {
  const negative = text.startsWith("-");
  const unsigned = text.replace(/^[-+]/, "");
  const digits = unsigned.replaceAll("_", "");
  const integer = (value: bigint): Scalar => narrow(negative ? -value : value);
  const float = (value: number): Scalar => (negative ? -value : value);

  if (/^(?:0|[1-9][\d_]*|0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/.test(unsigned)) return integer(BigInt(digits));
  if (/^0[0-7_]+$/.test(unsigned)) return integer(BigInt(`0o${digits}`));
  if (/^[1-9][\d_]*(?::[0-5]?\d)+$/.test(unsigned)) {
    return integer(digits.split(":").reduce((sum, part) => sum * 60n + BigInt(part), 0n));
  }
  // An exponent needs its sign, and a number that starts with the point may not have one.
  if (/^(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?$/.test(text)) return float(Number(digits));
  if (/^\d[\d_]*(?::[0-5]?\d)+\.[\d_]*$/.test(unsigned)) {
    return float(digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0));
  }
  return text;
}

export function resolvePlain(text: string, dialect: Dialect): Scalar {
  if (text.length <= 5) {
    const word = (dialect === "pyyaml" ? PYYAML_WORDS : CORE_WORDS).get(text);
    if (word !== undefined) return word;
  }
  // Every number starts with a sign, a point or a digit, and those all sort before the colon.
  if (text.charCodeAt(0) >= 0x3a) return text;
  return dialect === "pyyaml" ? pyyamlNumber(text) : coreNumber(text);
}

/** A key is the text typed, except that PyYAML's `on`, `~` and `010` become `true`, `null` and `8`, as in JSON. */
export function resolveKey(text: string, dialect: Dialect): string {
  return dialect === "pyyaml" && text !== "" && !text.includes(".") ? String(resolvePlain(text, dialect)) : text;
}

export function overflows(text: string, value: Scalar): boolean {
  return (value === Infinity || value === -Infinity) && /\d/.test(text);
}
