// Numbers as spreadsheets format them, with a decimal comma or with marks between the thousands.

export type DecimalMark = "," | ".";

const NUMBER_WITH: Record<DecimalMark, RegExp> = {
  ",": /^[-+]?(\d+|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?([eE][-+]?\d+)?$/,
  ".": /^[-+]?(\d+|[1-9]\d{0,2}([,\s'’]\d{3})+)(\.\d+)?([eE][-+]?\d+)?$/,
};

/** Where semicolons separate, a comma marks decimals and a point thousands. */
const LOOKS_LOCAL = {
  semicolons: /^-?(\d+,\d+|[1-9]\d{0,2}([.\s]\d{3})+(,\d+)?)$/,
  others: /^-?([1-9]\d{0,2}([,\u00a0\u202f]\d{3})+(\.\d+)?|\d+,\d{1,2})$/,
};

/** The number as YAML spells it, if the text is one with this decimal mark. */
export function inPlainForm(text: string, decimal: DecimalMark): string | undefined {
  if (!NUMBER_WITH[decimal].test(text)) return undefined;
  const parts = text.split(decimal).map((part) => part.replace(/[.,\s'’]/g, ""));
  return parts.join(".");
}

/** In a table that names no decimal mark: the one that would make this cell the number that it seems to be. */
export function likelyMark(text: string, delimiter: string): DecimalMark | undefined {
  if (delimiter === ";") return LOOKS_LOCAL.semicolons.test(text) ? "," : undefined;
  if (!LOOKS_LOCAL.others.test(text)) return undefined;
  return NUMBER_WITH["."].test(text) ? "." : ",";
}
