// Splits a table into rows of cells, which are still text.
import { CsvError, parse, type Options } from "csv-parse/sync";
import type { Source } from "../yaml/source.ts";

export interface Cell {
  text: string;
  isQuoted: boolean;
}

export interface Row {
  cells: Cell[];
  /** Where it starts. A quoted cell may carry it over several lines. */
  line: number;
}

const QUOTING_HINT =
  'Put quotes around a cell that holds a separator or starts with a quote, and write each inner quote as "".';

/** The offset of the quote that closes the one at `opening`, or -1. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Whether only padding lies between `offset` and the edge of its cell, going left (-1) or right (1). */
function isAtCellEdge(text: string, offset: number, step: 1 | -1, delimiter: string): boolean {
  for (let at = offset + step; ; at += step) {
    const character = text[at];
    if (character === undefined || character === "\n" || character === delimiter) return true;
    if (character.trim() !== "") return false;
  }
}

/**
 * A quote inside a cell, as in `27" monitor`, is text. The parser allows that only by allowing any quote to stay
 * open, which would swallow the rows after it. So a quote that starts a cell is checked here.
 */
function checkQuotes(source: Source, delimiter: string): void {
  const { text } = source;
  for (let at = text.indexOf('"'); at !== -1; at = text.indexOf('"', at + 1)) {
    if (!isAtCellEdge(text, at, -1, delimiter)) continue;
    const closing = closingQuote(text, at);
    if (closing === -1 || !isAtCellEdge(text, closing, 1, delimiter)) {
      throw source.error(
        at,
        "Invalid CSV: the quote that opens here is not closed at the end of its cell.",
        QUOTING_HINT,
      );
    }
    at = closing;
  }
}

function parseRecords(source: Source, delimiter: string, firstLine: number): (string | Cell)[][] {
  const options: Options = {
    delimiter,
    from_line: firstLine,
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
  };
  // Only `cast` tells which cells had quotes, and it is slow.
  if (source.text.includes('"')) options.cast = (text, { quoting }): Cell => ({ text, isQuoted: quoting });
  try {
    return parse(source.text, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw source.error(source.startOf(Number(error.lines)), `Invalid CSV: ${error.message}`, QUOTING_HINT);
  }
}

/** The rows from `firstLine` on that are not blank. */
export function splitRows(source: Source, delimiter: string, firstLine: number): Row[] {
  checkQuotes(source, delimiter);
  const rows: Row[] = [];
  let line = firstLine;
  for (const record of parseRecords(source, delimiter, firstLine)) {
    const cells = record.map((cell) => (typeof cell === "string" ? { text: cell, isQuoted: false } : cell));
    if (cells.some(({ text }) => text !== "")) rows.push({ cells, line });
    line++;
    for (const { text, isQuoted } of cells) if (isQuoted) line += text.split("\n").length - 1;
  }
  return rows;
}
