import { readdirSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { UsageError } from "@yamlsuite/core/model";
import { didYouMean } from "@yamlsuite/core/text";
import { canonicalPath, statOf } from "@yamlsuite/project/files";

/** A path or an id from the command line. */
export interface PathArgument {
  typed: string;
  path: string;
  /** What follows the first `::`. */
  name?: string;
}

function split(typed: string): [written: string, name?: string] {
  const at = typed.indexOf("::");
  return at === -1 ? [typed] : [typed.slice(0, at), typed.slice(at + 2)];
}

/** For use before the root is known, and so not yet in their one spelling. */
export function existingPaths(typed: string[], cwd: string): string[] {
  return typed.map((each) => resolve(cwd, split(each)[0])).filter(statOf);
}

/** Paths are relative to the working directory. Those in reports are relative to the root, so that is tried next. */
export function parsePathArgument(typed: string, bases: [string, ...string[]], root: string): PathArgument {
  const [written, name] = split(typed);
  const path = bases.map((base) => resolve(base, written)).find(statOf) ?? resolve(bases[0], written);
  return { typed, path: canonicalPath(path, root), name };
}

export function requireExisting({ typed, path, name }: PathArgument): void {
  const stats = statOf(path);
  if (stats && (name === undefined || stats.isFile())) return;
  const siblings = statOf(dirname(path))?.isDirectory() ? readdirSync(dirname(path)) : [];
  const hint = stats
    ? "An id is a file, ::, and a title."
    : (didYouMean(basename(path), siblings) ?? "Check the path.");
  throw new UsageError(`File or folder not found: ${typed}`, { hint });
}

/** Whether an id's name part means this item: the item itself, or one of its variants or members. */
export function namesItem(wanted: string, name: string): boolean {
  return name === wanted || name.startsWith(`${wanted}[`) || name.startsWith(`${wanted}::`);
}
