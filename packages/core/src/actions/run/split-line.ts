// Splits a command line into words by the quoting rules of a POSIX shell. Nothing is expanded.
import { BadValue } from "../../model/bad-value.ts";
import type { DataPath } from "../../model/position.ts";

/** A filled-in value, which joins the word that it stands in, whatever it holds. */
export interface Verbatim {
  text: string;
}

const OPERATORS = "|&;<>";
const ESCAPED_IN_DOUBLE_QUOTES = '"\\$`\n';

export function splitLine(parts: (string | Verbatim)[], path: DataPath): string[] {
  const pieces = parts.flatMap((part): (string | Verbatim)[] => (typeof part === "string" ? part.split("") : [part]));
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  let hasEnded = false;
  const append = (text: string): void => {
    // To a shell this starts a second command. As more arguments of the first, it would silently never run.
    if (hasEnded) {
      const hint = "Give each command a step under $steps. To continue one command, end the line with a backslash.";
      throw new BadValue("This command has several lines, but it runs with no shell.", hint, path);
    }
    word = (word ?? "") + text;
  };
  const escapes = (next: string): boolean =>
    quote === undefined || (quote === '"' && ESCAPED_IN_DOUBLE_QUOTES.includes(next));

  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at]!;
    const next = pieces[at + 1];
    if (typeof piece !== "string") append(piece.text);
    else if (piece === "\\" && typeof next === "string" && escapes(next)) {
      if (next !== "\n") append(next);
      at++;
    } else if (piece === quote) quote = undefined;
    else if (quote !== undefined) append(piece);
    else if (piece === "'" || piece === '"') {
      quote = piece;
      append("");
    } else if (" \t\r\n".includes(piece)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      if (piece === "\n" && words.length > 0) hasEnded = true;
    } else if (OPERATORS.includes(piece)) {
      const message = `This line has an unquoted ${next === piece ? piece + next : piece}, but it runs with no shell.`;
      throw new BadValue(message, "Write the line under shell: instead, or put quotes around that word.", path);
    } else append(piece);
  }
  if (quote !== undefined)
    throw new BadValue(`This line opens a ${quote} and never closes it.`, "Close it, or write a list of words.", path);
  return word === undefined ? words : [...words, word];
}
