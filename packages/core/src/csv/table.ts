// Finds a table in a CSV file: its separator, and its header below any title or notes.
import type { Source } from "../yaml/source.ts";
import { splitRows, type Row } from "./rows.ts";

const DELIMITERS = [",", ";", "\t"];
/** How far down a header is looked for. */
const MOST_NOTES = 30;
const SAMPLE_LENGTH = 64 * 1024;
const QUOTED_CELL = /(?<=^|[,;\t]) *(?:"[^"]*")+/gm;

export interface Table {
  delimiter: string;
  /** The rows above the header. */
  notes: Row[];
  /** Absent in an empty file. */
  header: Row | undefined;
  rows: Row[];
}

const filledCells = ({ cells }: Row): string[] => cells.map(({ text }) => text.trim()).filter(Boolean);

/** Whether the row has a cell for each column that the header names, and no value outside them. */
export function fits(row: Row, header: Row): boolean {
  const hasName = (at: number): boolean => Boolean(header.cells[at]?.text.trim());
  const columns = header.cells.findLastIndex((_, at) => hasName(at)) + 1;
  return row.cells.length >= columns && row.cells.every(({ text }, at) => text === "" || hasName(at));
}

function couldBeHeader(row: Row): boolean {
  const names = filledCells(row);
  return names.length > 1 && !names.every((name) => /^[-+.,\d]+$/.test(name));
}

const namesCheck = (row: Row): boolean => filledCells(row).some((name) => name === "$expect" || name === "$throws");

/** A sentence has a space after its commas. That sets it apart only if the rows of the table have none. */
function isSentence(source: Source, row: Row, rowOfTable: Row): boolean {
  const hasSpacedCommas = ({ line }: Row): boolean => /[,;] /.test(source.lineText(line).replace(/"[^"]*"/g, ""));
  return hasSpacedCommas(row) && !hasSpacedCommas(rowOfTable);
}

/** One cell, a `# comment`, a `Label:,value` pair or a sentence. */
function looksLikeNote(source: Source, row: Row, header: Row): boolean {
  const cells = filledCells(row);
  return cells.length <= 1 || /^#.|:$/.test(cells[0]!) || isSentence(source, row, header);
}

/** The position of the header. It is the first row, unless that cannot be one and all rows down to another are notes. */
function headerPosition(source: Source, rows: Row[]): number {
  const first = rows[0];
  if (!first || namesCheck(first)) return 0;
  for (let at = 1; at <= MOST_NOTES && at + 1 < rows.length; at++) {
    const [row, next] = [rows[at]!, rows[at + 1]!];
    const above = rows.slice(0, at);
    const followsBlankLine = row.line > above.at(-1)!.line + 1;
    const followsNotes = followsBlankLine || above.every((note) => looksLikeNote(source, note, row));
    if (!followsNotes || !couldBeHeader(row)) continue;
    if (namesCheck(row)) return at;
    // A blank line alone does not make notes of a header and its rows.
    const isUnderTable = above.filter((other) => !looksLikeNote(source, other, row)).length > 1;
    const isNoteToo = looksLikeNote(source, row, next) && !looksLikeNote(source, next, next);
    if (!isUnderTable && !isNoteToo && !fits(row, first) && fits(next, row)) return at;
  }
  return 0;
}

function tableWith(source: Source, delimiter: string, firstLine = 1): Table {
  const rows = splitRows(source, delimiter, firstLine);
  const at = headerPosition(source, rows);
  return { delimiter, notes: rows.slice(0, at), header: rows[at], rows: rows.slice(at + 1) };
}

const countIn = (line: string, delimiter: string): number => line.split(delimiter).length - 1;

/** The most lines in a row that hold the separator equally often. */
function longestEvenRun(lines: string[], delimiter: string): number {
  let [longest, run, previous] = [0, 0, 0];
  for (const line of lines) {
    const count = countIn(line, delimiter);
    run = count === previous ? run + 1 : 1;
    if (count > 0) longest = Math.max(longest, run);
    previous = count;
  }
  return longest;
}

/** The separator is what Excel's `sep=;` line says, or else the one that the header has most of. */
export function findTable(source: Source, hasDecimalCommas: boolean): Table {
  const declared = /^sep=(.)\n/i.exec(source.text)?.[1];
  if (declared) return tableWith(source, declared, 2);
  const lines = source.text
    .slice(0, SAMPLE_LENGTH)
    .replace(QUOTED_CELL, "quoted")
    .split("\n")
    .filter((line) => /[^\s,;]/.test(line));
  const best = (score: (delimiter: string) => number, among: string[]): string =>
    among.toSorted((a, b) => score(b) - score(a))[0]!;
  // The first wins if the header has none, as in a table of one column.
  const candidates = hasDecimalCommas ? [";", ...DELIMITERS] : DELIMITERS;
  const ofFirstLine = best((delimiter) => countIn(lines[0] ?? "", delimiter), candidates);
  // A title says nothing about the separator, but the lines below it do.
  const ofBody = best((delimiter) => longestEvenRun(lines, delimiter), [ofFirstLine, ...DELIMITERS]);
  if (ofBody !== ofFirstLine) {
    const table = tableWith(source, ofBody);
    if (table.notes.length > 0) return table;
  }
  return tableWith(source, ofFirstLine);
}
