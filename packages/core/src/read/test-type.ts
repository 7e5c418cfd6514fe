import { isMapping, type Data, type TestType } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { badValue, isCount, isSeconds } from "./controls.ts";
import { toPlain } from "./placeholders.ts";
import { warnAtKey, type TitledItem } from "./titled-item.ts";
import type { ValueBuilder } from "./value-builder.ts";

const TYPE_KEYS = [
  "method",
  "required_keys",
  "required_files",
  "required_file",
  "required_in_title",
  "variables",
  "timeout",
  "retries",
  "concurrency",
  "schema",
];

const isWord = (value: unknown): value is string | number | boolean => typeof value !== "object";
const isWords = (value: unknown): value is unknown => [value].flat().every(isWord);
const isName = (value: unknown): value is string => typeof value === "string" && value !== "";
const isPositive = (value: unknown): value is number => isCount(value) && value > 0;

export function readTestType(builder: ValueBuilder, item: TitledItem): TestType {
  const { source } = builder;
  const body = toPlain(item.body) as Data;
  for (const key of Object.keys(body)) {
    if (TYPE_KEYS.includes(key)) continue;
    const hint = didYouMean(key, TYPE_KEYS) ?? `A test type takes ${TYPE_KEYS.join(", ")}.`;
    const message = `Unknown key "${key}" in the test type "${item.title}".`;
    warnAtKey(builder, item, key, message, hint);
  }

  function optional<T>(key: string, wanted: string, fits: (value: unknown) => value is T): T | undefined {
    const value = body[key] ?? undefined;
    if (value === undefined || fits(value)) return value;
    throw badValue(item, key, wanted, value);
  }
  const words = (key: string): string[] =>
    [optional(key, "a name or a list of names", isWords) ?? []].flat().map(String);

  const method = optional("method", "the name of an exported function", isName);
  if (method === undefined) {
    const hint = "Add method: with the name of a function that the managers file exports.";
    throw source.error(item.offset, `The test type "${item.title}" has no method.`, hint);
  }
  return {
    title: item.title,
    line: source.lineAt(item.offset),
    method,
    requiredKeys: words("required_keys"),
    requiredFiles: [...words("required_files"), ...words("required_file")],
    requiredInTitle: optional("required_in_title", "text", isWord)?.toString(),
    variables: optional("variables", "a mapping", isMapping) ?? {},
    timeout: optional("timeout", "a number of seconds", isSeconds),
    retries: optional("retries", "a whole number", isCount),
    concurrency: optional("concurrency", "a whole number from 1", isPositive),
    schema: optional("schema", "a JSON Schema, or the !include of one", isMapping),
  };
}
