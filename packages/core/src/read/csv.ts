// Gives a table's cells their types, and warns wherever that may not be what their author meant.
import type { Cell, Row } from "../csv/rows.ts";
import { findTable, fits, type Table } from "../csv/table.ts";
import { setKey, type Data } from "../model/test-case.ts";
import { plural } from "../text/wording.ts";
import { markdownFenceError } from "../yaml/markdown-fence.ts";
import type { ValueBuilder } from "./value-builder.ts";

/** Numbers as spreadsheets format them. Where semicolons separate, a comma marks decimals and a point thousands. */
const LOCAL_NUMBER = {
  semicolons: /^-?(\d+,\d+|[1-9]\d{0,2}([.\s]\d{3})+(,\d+)?)$/,
  others: /^-?([1-9]\d{0,2}([,\u00a0\u202f]\d{3})+(\.\d+)?|\d+,\d{1,2})$/,
};

/** What is odd about one cell is usually odd about its whole column. */
const MOST_WARNINGS_A_COLUMN = 10;

interface Doubt {
  line: number;
  message: string;
  hint: string;
}

function doubtAbout(cell: Cell, value: unknown, column: string, delimiter: string): Omit<Doubt, "line"> | undefined {
  if (LOCAL_NUMBER[delimiter === ";" ? "semicolons" : "others"].test(cell.text)) {
    return {
      message: `The cell ${cell.text} in column "${column}" is read as ${typeof value === "string" ? "text" : String(value)}.`,
      hint: "Save numbers with a decimal point and no thousands separator.",
    };
  }
  const isNumber = typeof value === "number" || typeof value === "bigint";
  if (!cell.isQuoted || !isNumber || String(value) === cell.text) return undefined;
  return {
    message: `The quoted cell "${cell.text}" in column "${column}" is read as the number ${value}.`,
    hint: "Quotes do not make a cell text. Remove them if it is a number, or else keep these rows in YAML or JSON.",
  };
}

function reportDoubts({ source, reading }: ValueBuilder, doubts: Doubt[]): void {
  const shown = doubts.slice(0, MOST_WARNINGS_A_COLUMN);
  const others = doubts.length - shown.length;
  if (others > 0) shown.at(-1)!.message += ` The column has ${plural(others, "more such cell")}.`;
  for (const { line, message, hint } of shown) {
    reading.report(source.problem("warning", source.startOf(line), message, hint));
  }
}

function reportNotes({ source, reading }: ValueBuilder, notes: Row[], header: Row): void {
  if (notes.length === 0) return;
  const message = `Skipped ${plural(notes.length, "line")} of title or notes. The header is taken to be line ${header.line}.`;
  const hint = "Remove what is above the header. If this is the header, give it a name for every column.";
  reading.report(source.problem("warning", source.startOf(notes[0]!.line), message, hint));
}

function columnNames({ source }: ValueBuilder, header: Row): string[] {
  const names = header.cells.map(({ text }) => text.trim());
  const repeated = names.find((name, at) => name !== "" && names.indexOf(name) < at);
  if (repeated === undefined) return names;
  throw source.error(source.startOf(header.line), `The column "${repeated}" is repeated.`, "Rename one of them.");
}

function checkShape({ source }: ValueBuilder, row: Row, header: Row): void {
  if (fits(row, header)) return;
  const columns = plural(header.cells.filter(({ text }) => text.trim()).length, "column");
  const message = `This row has ${plural(row.cells.length, "cell")}, but line ${header.line} names ${columns}.`;
  const hint = "The first row must name every column. Quote cells that hold the separator.";
  throw source.error(source.startOf(row.line), message, hint);
}

function readRows(builder: ValueBuilder, header: Row, { rows, delimiter }: Table): Data[] {
  const { source, reading } = builder;
  const names = columnNames(builder, header);
  const doubtsByColumn = names.map((): Doubt[] => []);
  const values = rows.map((row) => {
    checkShape(builder, row, header);
    const offset = source.startOf(row.line);
    reading.count(names.length + 1, source, offset);
    const data: Data = {};
    for (const [at, name] of names.entries()) {
      if (!name) continue;
      const cell = row.cells[at]!;
      const hasLeadingZero = /^[-+]?0\d/.test(cell.text);
      const value = hasLeadingZero ? cell.text : builder.plain(cell.text, offset);
      setKey(data, name, value);
      const doubt = doubtAbout(cell, value, name, delimiter);
      if (doubt) doubtsByColumn[at]!.push({ line: row.line, ...doubt });
    }
    reading.includedPlaces.set(data, { source, offset });
    return data;
  });
  for (const doubts of doubtsByColumn) reportDoubts(builder, doubts);
  return values;
}

/** A table as a list of mappings, keyed by its header. */
export function readCsv(builder: ValueBuilder): Data[] {
  const { source } = builder;
  const table = findTable(source);
  if (!table.header) return [];
  // A fence inside a quoted cell is text, so only the starts of rows count.
  const fence = markdownFenceError(source);
  const allRows = [...table.notes, table.header, ...table.rows];
  if (fence && allRows.some(({ line }) => line === fence.problem.line)) throw fence;
  reportNotes(builder, table.notes, table.header);
  return readRows(builder, table.header, table);
}
