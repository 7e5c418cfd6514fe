import { CST, Lexer } from "yaml";

/**
 * Where a text's own scalars, aliases apart, pass `limit`. A parser would need gigabytes to find that out; the lexer
 * holds nothing. It runs only on a text with enough separators for that many values.
 */
export function offsetPastLimit(text: string, limit: number): number | undefined {
  if (text.length < limit * 2) return undefined;
  let separators = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === "," || text[at] === "\n") separators++;
  if (separators < limit) return undefined;

  let [values, offset] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    // A colon shows that the scalar before it was a key.
    if (token === ":") values--;
    else if (token === CST.SCALAR || token[0] === '"' || token[0] === "'") values++;
    if (values > limit + 1) return offset;
    if (token !== CST.SCALAR && token !== CST.DOCUMENT) offset += token.length;
  }
  return undefined;
}
