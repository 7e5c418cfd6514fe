// Finds and reads the files that an `!include` names. A file that really has the name wins over a pointer or a glob.
import { posix } from "node:path";
import { BadValue } from "../model/bad-value.ts";
import { DecodeError } from "../text/decode.ts";
import { messageOf, quoteSome } from "../text/wording.ts";
import type { IncludeRequest } from "./include-request.ts";
import type { ReadOptions, ReadState } from "./read-state.ts";

const GLOB_CHARACTER = /[*?[{]/;

export interface IncludedFiles {
  /** In name order. */
  paths: string[];
  isGlob: boolean;
  pointer: string;
}

const withSlashes = (written: string): string => written.replaceAll("\\", "/");

function pathOf(folder: string, written: string): string {
  const path = withSlashes(written);
  return /^([a-z]:)?\//i.test(path) ? path : posix.join(folder, path);
}

export function readIncluded(reading: ReadState, path: string): Uint8Array | string {
  const { readFile } = reading.options;
  if (!readFile) throw new BadValue("!include cannot read files here.", "Pass the readFile option.");
  reading.includes.add(path);
  try {
    return readFile(path);
  } catch (error) {
    const hint = error instanceof DecodeError ? error.hint : "The path is relative to the file that includes it.";
    throw new BadValue(`Cannot include ${path}: ${messageOf(error)}`, hint);
  }
}

/** The result depends on the answer, so even a file that is not there counts as included. */
function exists(reading: ReadState, path: string): boolean {
  reading.includes.add(path);
  if (!reading.existing.has(path)) {
    try {
      reading.existing.set(path, reading.options.readFile?.(path) !== undefined);
    } catch (error) {
      reading.existing.set(path, error instanceof DecodeError);
    }
  }
  return reading.existing.get(path)!;
}

function splitPointer(reading: ReadState, folder: string, written: string): [file: string, pointer?: string] {
  if (!written.includes("#") || exists(reading, pathOf(folder, written))) return [written];
  const splitAt = (at: number): [string, string] => [written.slice(0, at), written.slice(at + 1)];
  const marks = [...written.matchAll(/(?<!^)#/g)].map(({ index }) => index);
  const afterFile = marks.findLast((at) => exists(reading, pathOf(folder, written.slice(0, at))));
  const mark = afterFile ?? marks.findLast((at) => written[at + 1] === "/");
  return mark === undefined ? [written] : splitAt(mark);
}

function noMatch(findFiles: NonNullable<ReadOptions["findFiles"]>, folder: string, pattern: string): BadValue {
  const message = `No file matches ${pattern}.`;
  const start = pattern.slice(0, pattern.lastIndexOf("/", pattern.search(GLOB_CHARACTER)) + 1);
  // If the glob's own folder has no files, its name may be misspelt, and the folder above shows that.
  for (const near of [pathOf(folder, start), posix.join(pathOf(folder, start), "..")]) {
    const there = [...findFiles(near, "*").toSorted(), ...findFiles(near, "*/*").toSorted()];
    const name = near.replace(/(?<=.)\/$/, "");
    if (there.length > 0) return new BadValue(message, `The folder "${name}" holds ${quoteSome(there)}.`);
  }
  return new BadValue(message, `There are no files in "${pathOf(folder, start)}". A glob is relative to its own file.`);
}

function matchesOf(reading: ReadState, folder: string, pattern: string): string[] {
  const { findFiles } = reading.options;
  if (!findFiles) throw new BadValue("!include cannot look for files here.", "Pass the findFiles option.");
  const matches = findFiles(folder, pattern).toSorted();
  reading.globs.push({ folder, pattern, matches });
  if (matches.length === 0) throw noMatch(findFiles, folder, pattern);
  return matches.map((match) => pathOf(folder, match));
}

/** `folder` is that of the file that includes them. */
export function includedFiles(reading: ReadState, folder: string, request: IncludeRequest): IncludedFiles {
  const [file, afterMark] = splitPointer(reading, folder, request.file);
  if (afterMark !== undefined && request.at !== undefined)
    throw new BadValue("This !include has two pointers.", "Keep either at or the part after #.");
  const pointer = request.at ?? afterMark ?? "";
  if (pointer !== "" && !pointer.startsWith("/"))
    throw new BadValue(
      `The pointer "${pointer}" does not start with a slash.`,
      `Write /${pointer.replace(/^#?\/?/, "")}.`,
    );
  const path = pathOf(folder, file);
  const isGlob = GLOB_CHARACTER.test(file) && !exists(reading, path);
  return { paths: isGlob ? matchesOf(reading, folder, withSlashes(file)) : [path], isGlob, pointer };
}
