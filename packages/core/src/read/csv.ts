// Gives a table's cells their types, and warns wherever that may not be what their author meant.
import { inPlainForm, likelyMark, type DecimalMark } from "../csv/local-numbers.ts";
import type { Cell, Row } from "../csv/rows.ts";
import { findTable, fits, type Table } from "../csv/table.ts";
import { BadValue } from "../model/bad-value.ts";
import { setKey, type Data } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { plural, quoteSome } from "../text/wording.ts";
import { markdownFenceError } from "../yaml/markdown-fence.ts";
import type { TableOptions } from "./include-request.ts";
import { asDouble } from "../values/doubles.ts";
import type { ValueBuilder } from "./value-builder.ts";

/** What is odd about one cell is usually odd about its whole column. */
const MOST_WARNINGS_A_COLUMN = 10;

interface Doubt {
  line: number;
  message: string;
  hint: string;
}

interface TypedCell {
  value: unknown;
  doubt?: Omit<Doubt, "line">;
}

/** What typing a cell needs to know of its column. */
interface Column {
  name: string;
  delimiter: string;
  decimal: DecimalMark | undefined;
}

const asText = ({ name }: Column): string => `text: [${/^\w+$/.test(name) ? name : JSON.stringify(name)}]`;

function unclearNumber({ text }: Cell, value: unknown, column: Column, hint: string): TypedCell {
  const message = `The cell ${text} in column "${column.name}" is read as ${typeof value === "string" ? "text" : String(asDouble(value))}.`;
  return { value, doubt: { message, hint } };
}

function typeCell(builder: ValueBuilder, cell: Cell, column: Column, offset: number): TypedCell {
  const { text } = cell;
  const { decimal } = column;
  const hasLeadingZero = /^[-+]?0\d/.test(text);
  if (decimal && !hasLeadingZero && /[.,\s'’]/.test(text)) {
    const number = inPlainForm(text, decimal);
    if (number !== undefined) return { value: builder.plain(number, offset) };
    if (inPlainForm(text, decimal === "," ? "." : ",") !== undefined) {
      const hint = `It is no number with decimal: "${decimal}". Correct it, or add ${asText(column)} to the !include.`;
      return unclearNumber(cell, text, column, hint);
    }
  }
  const value = hasLeadingZero ? text : builder.plain(text, offset);
  const mark = decimal ? undefined : likelyMark(text, column.delimiter);
  if (mark) {
    const hint = `Write !include {file: FILE, decimal: "${mark}"} if it is a number, or ${asText(column)} there if it is text.`;
    return unclearNumber(cell, value, column, hint);
  }
  const number = asDouble(value);
  const isNumber = typeof number === "number" || typeof number === "bigint";
  if (!cell.isQuoted || !isNumber || String(number) === text) return { value };
  const message = `The quoted cell "${text}" in column "${column.name}" is read as the number ${number}.`;
  const hint = `Quotes do not make a cell text. Write !include {file: FILE, ${asText(column)}}, or remove them if it is a number.`;
  return { value, doubt: { message, hint } };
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

function checkTextColumns(file: string, names: string[], text: string[]): void {
  const unknown = text.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const message = `${file} has no column "${unknown}". Its columns are ${quoteSome(names.filter(Boolean))}.`;
  throw new BadValue(message, didYouMean(unknown, names) ?? "Correct text in this !include.");
}

function readRows(
  builder: ValueBuilder,
  header: Row,
  { rows, delimiter }: Table,
  { text = [], decimal }: TableOptions,
): Data[] {
  const { source, reading } = builder;
  const names = columnNames(builder, header);
  checkTextColumns(source.file, names, text);
  const columns = names.map((name): Column => ({ name, delimiter, decimal }));
  const doubtsByColumn = names.map((): Doubt[] => []);
  const values = rows.map((row) => {
    checkShape(builder, row, header);
    const offset = source.startOf(row.line);
    reading.count(names.length + 1, source, offset);
    const data: Data = {};
    for (const [at, name] of names.entries()) {
      if (!name) continue;
      const cell = row.cells[at]!;
      const { value, doubt } = text.includes(name)
        ? { value: cell.text }
        : typeCell(builder, cell, columns[at]!, offset);
      setKey(data, name, value);
      if (doubt) doubtsByColumn[at]!.push({ line: row.line, ...doubt });
    }
    reading.includedPlaces.set(data, { source, offset });
    return data;
  });
  for (const doubts of doubtsByColumn) reportDoubts(builder, doubts);
  return values;
}

/** A table as a list of mappings, keyed by its header. */
export function readCsv(builder: ValueBuilder, options: TableOptions): Data[] {
  const { source } = builder;
  const table = findTable(source, options.decimal === ",");
  if (!table.header) return [];
  // A fence inside a quoted cell is text, so only the starts of rows count.
  const fence = markdownFenceError(source);
  const allRows = [...table.notes, table.header, ...table.rows];
  if (fence && allRows.some(({ line }) => line === fence.problem.line)) throw fence;
  reportNotes(builder, table.notes, table.header);
  return readRows(builder, table.header, table, options);
}
