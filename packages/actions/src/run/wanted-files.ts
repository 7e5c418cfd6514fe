// Reads the files that an `$expect` names, after their command has ended.
import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import type { RunAction, RunResult } from "@yamlsuite/core/actions";
import { setKey } from "@yamlsuite/core/model";
import { Mistake } from "../fault.ts";
import type { CaseFolder } from "./case-folder.ts";

const GLOB_CHARACTER = /[*?[{]/;

export interface WantedFiles {
  files: RunResult["files"];
  /** As they are on the disk. */
  bytes: Map<string, Uint8Array>;
}

async function matchesOf(folder: CaseFolder, glob: string): Promise<string[]> {
  const { default: picomatch } = await import("picomatch");
  const pattern = posix.normalize(glob).replace(/\/$/, "");
  const start = pattern.slice(0, pattern.lastIndexOf("/", pattern.search(GLOB_CHARACTER)) + 1);
  const isMatch = picomatch(pattern, { dot: true, nonegate: true });
  return folder
    .list(start || ".")
    .filter((name) => isMatch(name))
    .toSorted();
}

/** A file that really has the name wins over a glob. */
export async function readWantedFiles(
  folder: CaseFolder,
  { wantedFiles, absentFiles = [] }: RunAction,
): Promise<WantedFiles> {
  const wanted: WantedFiles = { files: {}, bytes: new Map() };
  for (const name of wantedFiles) {
    const bytes = folder.read(name);
    if (bytes) {
      setKey(wanted.files, name, isUtf8(bytes) ? folder.normalize(bytes.toString()) : new Uint8Array(bytes));
      wanted.bytes.set(name, bytes);
      continue;
    }
    const matches = GLOB_CHARACTER.test(name) ? await matchesOf(folder, name) : [];
    if (matches.length === 0) continue;
    if (!absentFiles.includes(name))
      throw new Mistake(`"${name}" is a glob, which works only with !absent. Name a file, such as "${matches[0]}".`);
    setKey(wanted.files, name, matches);
  }
  return wanted;
}
