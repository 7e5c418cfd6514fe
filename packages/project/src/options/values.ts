// Gives typed values to the options and settings that were declared.
import { resolve } from "node:path";
import { split } from "shlex";
import { UsageError, isUsageError, type Setting } from "@yamlsuite/core/model";
import { didYouMean, kindOf, messageOf } from "@yamlsuite/core/text";
import type { CommandLine, DeclaredOption, DeclaredSetting } from "./declarations.ts";

function convert(option: DeclaredOption, text: string): unknown {
  const refuse = (why: string, hint?: string): UsageError =>
    new UsageError(`Bad value "${text}" for ${option.flags.join("/")}: ${why}.`, { hint });
  const { choices, parse } = option;
  if (option.type === "boolean") {
    if (text === "true" || text === "false") return text === "true";
    // With `parse`, a flag may also have a value attached, as in --inspect=9230.
    if (!parse) throw refuse("it takes no value, or true or false");
  }
  let value: unknown = text;
  if (parse) {
    try {
      value = parse(text);
    } catch (error) {
      throw isUsageError(error) ? error : refuse(messageOf(error).replace(/\.$/, ""));
    }
  } else if (option.type === "number") {
    value = Number(text);
    if (text.trim() === "" || !Number.isFinite(value)) throw refuse("it must be a number");
  }
  if (choices && !choices.includes(value) && !choices.includes(text)) {
    throw refuse(`it must be one of ${choices.join(", ")}`, didYouMean(text, choices.map(String)));
  }
  return value;
}

function unsetValue(type: DeclaredSetting["type"]): unknown {
  if (type === "list") return [];
  return type === "boolean" ? false : undefined;
}

/** The value of a built-in boolean flag. */
export function isOn({ values }: Pick<CommandLine, "values">, flag: string): boolean {
  return values[flag] !== undefined && values[flag].at(-1) !== "false";
}

export function optionValue(option: DeclaredOption, { values }: Pick<CommandLine, "values">): unknown {
  const given = (values[option.flags[0]] ?? []).map((text) => convert(option, text));
  if (given.length > 0) return option.multiple ? given : given.at(-1);
  return option.default ?? unsetValue(option.multiple ? "list" : option.type);
}

function words({ name, value, at }: Setting): string[] | undefined {
  if (Array.isArray(value)) return value.every((item) => typeof item !== "object") ? value.map(String) : undefined;
  try {
    return typeof value === "object" ? undefined : split(String(value));
  } catch (error) {
    throw new UsageError(`The setting "${name}" cannot be split into words: ${messageOf(error)}`, {
      ...at,
      hint: "Write it as a list.",
    });
  }
}

const WANTED = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  list: "a list",
  paths: "a list of paths",
};

export function settingValue(
  { name, type, default: fallback }: DeclaredSetting,
  settings: readonly Setting[],
  root: string,
): unknown {
  const setting = settings.find((candidate) => candidate.name === name && candidate.value !== null);
  const inRoot = (paths: unknown): string[] => [paths].flat().map((path) => resolve(root, String(path)));
  if (!setting) return type === "paths" ? inRoot(fallback ?? []) : (fallback ?? unsetValue(type));

  const { value, text, at } = setting;
  if (type === "mapping") return value;
  if (type === "string" && typeof value !== "object") return text ?? String(value);
  const isBadTimeout = name === "timeout" && !(Number(value) >= 0);
  if (typeof value === type && !isBadTimeout) return value;
  const list = type === "list" || type === "paths" ? words(setting) : undefined;
  if (list) return type === "paths" ? inRoot(list) : list;
  throw new UsageError(`The setting "${name}" must be ${WANTED[type]}, but it is ${kindOf(value)}.`, {
    ...at,
    hint: "Correct or remove it.",
  });
}
