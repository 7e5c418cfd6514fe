// Adds $sql, which runs one statement on SQLite. sql.js is SQLite as WebAssembly, so it needs no install script.
import { readFileSync } from "node:fs";
import initSqlJs, { type Database, type ParamsObject, type SqlValue } from "sql.js";
import { defineAction, type Definition, type FixtureDefinitions } from "yamlsuite";

declare module "yamlsuite" {
  interface Fixtures {
    database: Database;
  }
}

export const fixtures: FixtureDefinitions = {
  // Each case gets an empty database, which its steps share, so no case depends on another.
  async database(_context, use): Promise<void> {
    const sqlite = await initSqlJs();
    const database = new sqlite.Database();
    database.run("PRAGMA foreign_keys = ON");
    database.run(readFileSync(new URL("schema.sql", import.meta.url), "utf8"));
    await use(database);
    database.close();
  },
};

function isSqlValue(value: unknown): value is SqlValue {
  return value === null || typeof value === "string" || typeof value === "number" || value instanceof Uint8Array;
}

function query(database: Database, argument: unknown): ParamsObject[] {
  const [text, ...parameters]: unknown[] = Array.isArray(argument) ? argument : [argument];
  if (typeof text !== "string" || !parameters.every(isSqlValue))
    throw new TypeError("$sql takes a statement, or a list of a statement and a string, number or null for each ?.");
  // sql.js prepares only the first statement, and would drop the others in silence.
  if (Array.from(database.iterateStatements(text)).length !== 1)
    throw new TypeError("$sql takes exactly one statement. Give each statement a step of its own.");

  const statement = database.prepare(text, parameters);
  try {
    const rows: ParamsObject[] = [];
    while (statement.step()) rows.push(statement.getAsObject());
    return rows;
  } finally {
    statement.free();
  }
}

export const definitions: Definition[] = [
  defineAction({
    key: "$sql",
    summary: "Run one SQL statement, and give its rows",
    example: '$sql: ["SELECT * FROM accounts WHERE owner = ?", ann]',
    perform: (argument: unknown, { database }): ParamsObject[] => query(database, argument),
  }),
];
