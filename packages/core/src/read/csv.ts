import { CsvError, parse } from "csv-parse/sync";
import { setKey, type Data } from "../model/test-case.ts";
import { plural } from "../text/wording.ts";
import type { Source } from "../yaml/source.ts";
import type { ValueBuilder } from "./value-builder.ts";

/** Numbers as spreadsheets format them. Where semicolons separate, a comma marks decimals and a point thousands. */
const LOCAL_NUMBER = {
  semicolons: /^-?(\d+,\d+|[1-9]\d{0,2}([.\s]\d{3})+(,\d+)?)$/,
  others: /^-?([1-9]\d{0,2}([,\u00a0\u202f]\d{3})+(\.\d+)?|\d+,\d{1,2})$/,
};

interface Row {
  cells: string[];
  offset: number;
}

/** Excel's `sep=;` line if there is one, else whichever separator the header has most of. */
function findDelimiter(text: string): { delimiter: string; firstLine: number } {
  const declared = /^sep=(.)\n/i.exec(text)?.[1];
  if (declared) return { delimiter: declared, firstLine: 2 };
  const header = /^.*[^\s,;].*$/m.exec(text)?.[0].replace(/"[^"]*"/g, "") ?? "";
  const [delimiter] = [",", ";", "\t"].toSorted((a, b) => header.split(b).length - header.split(a).length);
  return { delimiter: delimiter!, firstLine: 1 };
}

function splitRows(source: Source, delimiter: string, firstLine: number): Row[] {
  const rows: Row[] = [];
  try {
    parse(source.text, {
      delimiter,
      from_line: firstLine,
      relax_column_count: true,
      trim: true,
      on_record: (cells: string[], { lines }) => {
        if (cells.some((cell) => cell !== "")) rows.push({ cells, offset: source.startOf(lines) });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const hint = 'Put quotes around a cell that holds a quote or a separator, and write each inner quote as "".';
    throw source.error(source.startOf(Number(error.lines)), `Invalid CSV: ${error.message}`, hint);
  }
  return rows;
}

function readRow(builder: ValueBuilder, header: Row, { cells, offset }: Row, delimiter: string): Data {
  const { source, reading } = builder;
  const named = header.cells.findLastIndex((name) => name !== "") + 1;
  if (cells.length < named || cells.some((cell, at) => cell !== "" && !header.cells[at])) {
    const columns = plural(header.cells.filter(Boolean).length, "column");
    const message = `This row has ${plural(cells.length, "cell")}, but line ${source.lineAt(header.offset)} names ${columns}.`;
    throw source.error(offset, message, "The first row must name every column. Quote cells that hold the separator.");
  }
  reading.count(named + 1, source, offset);
  const row: Data = {};
  header.cells.forEach((name, at) => {
    if (!name) return;
    const cell = cells[at]!;
    setKey(row, name, /^[-+]?0\d/.test(cell) ? cell : builder.plain(cell, offset));
    if (!LOCAL_NUMBER[delimiter === ";" ? "semicolons" : "others"].test(cell)) return;
    const message = `The cell ${cell} in column "${name}" is read as ${typeof row[name] === "string" ? "text" : String(row[name])}.`;
    reading.report(
      source.problem("warning", offset, message, "Save numbers with a decimal point and no thousands separator."),
    );
  });
  return row;
}

/** A table as a list of mappings, keyed by its first row. */
export function readCsv(builder: ValueBuilder): Data[] {
  const { source } = builder;
  const { delimiter, firstLine } = findDelimiter(source.text);
  const [header, ...rows] = splitRows(source, delimiter, firstLine);
  if (!header) return [];
  header.cells = header.cells.map((name) => name.trim());
  const repeated = header.cells.find((name, at) => name !== "" && header.cells.indexOf(name) < at);
  if (repeated) throw source.error(header.offset, `The column "${repeated}" is repeated.`, "Rename one of them.");
  return rows.map((row) => readRow(builder, header, row, delimiter));
}
