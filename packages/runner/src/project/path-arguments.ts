import { readdirSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { UsageError, didYouMean } from "@yamlsuite/core/internal";
import { statOf } from "./paths.ts";

/** A path or an id from the command line. */
export interface PathArgument {
  typed: string;
  path: string;
  /** What follows the first `::`. */
  name?: string;
}

/** Paths are relative to the working directory. Those in reports are relative to the root, so that is tried next. */
export function parsePathArgument(typed: string, bases: [string, ...string[]]): PathArgument {
  const at = typed.indexOf("::");
  const written = at === -1 ? typed : typed.slice(0, at);
  const path = bases.map((base) => resolve(base, written)).find(statOf) ?? resolve(bases[0], written);
  return at === -1 ? { typed, path } : { typed, path, name: typed.slice(at + 2) };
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
