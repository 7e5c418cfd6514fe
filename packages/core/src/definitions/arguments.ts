// Checks of the values in an action or a setting. Each runs twice: when the file is read, with `PENDING` in place of
// every reference, and when the values are filled in. For `PENDING` it gives a harmless stand-in.
import { posix } from "node:path";
import { describePath } from "../expect/describe.ts";
import type { Content } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Template } from "../model/template.ts";
import { isMapping, type Data, type DataPath } from "../model/test-case.ts";
import { textFrom, type NameScope } from "../references/name-scope.ts";
import { fillWith, isFixed } from "../references/template-parts.ts";
import { didYouMean } from "../text/nearest.ts";
import { kindOf } from "../text/wording.ts";
import { asDouble } from "../values/doubles.ts";

export const PENDING = Symbol("pending");

/** Without a scope, only what is written can be checked. */
export function filled(template: Template, scope: NameScope | undefined): unknown {
  return scope ? scope.fill(template) : fillWith(template, () => PENDING);
}

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export function mustBe(wanted: string, value: unknown, path: DataPath): BadValue {
  const kind = value === PENDING ? "a reference" : kindOf(value);
  return new BadValue(`${describePath(path)} must be ${wanted}, but it is ${kind}.`, "Correct or remove it.", path);
}

/** Numbers and booleans count as text, since YAML gives them to whoever leaves out the quotes. */
export function textAt(value: unknown, path: DataPath): string {
  if (value === PENDING) return "pending";
  const text = textFrom(value);
  if (text === undefined) throw mustBe("text", value, path);
  return text;
}

/** What HTTP allows as a method or as the name of a header. */
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export function headerValueAt(value: unknown, path: DataPath): string {
  const text = textAt(value, path);
  if (!/[\r\n\0]/.test(text)) return text;
  throw new BadValue(
    "A header cannot hold a line break or a NUL character.",
    "Remove it from the value, or encode the value.",
    path,
  );
}

export function contentAt(value: unknown, path: DataPath): Content {
  return value instanceof Uint8Array ? value : textAt(value, path);
}

export function booleanAt(value: unknown, path: DataPath): boolean {
  if (value === PENDING) return false;
  // From `!env` or `--var`, it is text.
  if (typeof value === "boolean" || value === "true" || value === "false") return String(value) === "true";
  throw mustBe("true or false", value, path);
}

export function secondsAt(value: unknown, path: DataPath): number {
  if (value === PENDING) return 1;
  const seconds = typeof value === "string" ? Number(value) : asDouble(value);
  if (Number.isFinite(seconds) && (seconds as number) > 0) return seconds as number;
  throw mustBe("a number of seconds above 0", value, path);
}

/** An empty value is an empty mapping. With `keys`, any other key is an error. */
export function mappingAt(value: unknown, path: DataPath, keys?: readonly string[]): Data {
  if (value === PENDING || !isGiven(value)) return {};
  if (!isMapping(value)) throw mustBe("a mapping", value, path);
  const unknown = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (unknown === undefined) return value;
  const hint = unknown.startsWith("$")
    ? `Indent it like ${path[0]}.`
    : (didYouMean(unknown, keys!) ?? `It takes ${keys!.join(", ")}.`);
  throw new BadValue(`Unknown key "${unknown}" in ${describePath(path)}.`, hint, [...path, unknown]);
}

/** Passes a key's value through a check, unless it is missing or empty. */
export function optional<T>(
  owner: Data,
  key: string,
  path: DataPath,
  check: (value: unknown, path: DataPath) => T,
): T | undefined {
  return isGiven(owner[key]) ? check(owner[key], [...path, key]) : undefined;
}

/** The one of `keys` that is given, if any. */
export function oneOf(owner: Data, keys: readonly string[], path: DataPath): string | undefined {
  const given = Object.keys(owner).filter((key) => keys.includes(key) && (isGiven(owner[key]) || key === "json"));
  if (given.length < 2) return given[0];
  throw new BadValue(`${describePath(path)} has both ${given[0]} and ${given[1]}.`, `Keep one of ${keys.join(", ")}.`, [
    ...path,
    given[1]!,
  ]);
}

const isAbsolute = (file: string): boolean => /^([a-z]:)?[\\/]/i.test(file);

/** Relative to the root, or absolute. */
export function fileAt(value: unknown, path: DataPath, folder: string): string {
  const file = textAt(value, path);
  if (file === "") throw mustBe("the name of a file", value, path);
  return isAbsolute(file) ? file : posix.join(folder, file.replaceAll("\\", "/"));
}

export function checkInsideFolder(name: string, path: DataPath): void {
  const normal = posix.normalize(name.replaceAll("\\", "/"));
  if (!isAbsolute(name) && !/^[a-z]:/i.test(name) && normal.split("/")[0] !== "..") return;
  throw new BadValue(`"${name}" leaves the case's folder.`, "Write a relative name without .. in it.", path);
}

/** Whether the first word of a command or a call is written out. */
export function startsWithFixedWord(words: Template | undefined): boolean {
  if (words?.kind === "list") return words.items.slice(0, 1).every(isFixed);
  if (words?.kind !== "fill") return words === undefined || isFixed(words);
  const [start, ...rest] = words.parts;
  return typeof start === "string" && (rest.length === 0 || /^\s*[^\s'"\\]+\s/.test(start));
}
