// Paths are compared as text, so each must have one spelling. They get it here, as they enter.
import { lstatSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { ancestors, isWithin, statOf } from "./paths.ts";

/** Without links, and in the letter case that the disk has. What does not exist stays as it is written. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** The same, except that the file itself may be a link: it belongs to the folder that it is in. */
export function inRealFolder(path: string): string {
  return isLink(path) ? join(realPath(dirname(path)), basename(path)) : realPath(path);
}

function isLink(path: string): boolean {
  return (
    statOf(dirname(path))?.isDirectory() === true &&
    lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true
  );
}

/**
 * The path as a walk from the root would spell it. Links on the way to the root are resolved. Those below it are
 * deliberate, and stay, so that a linked folder's tests keep their ids and the conftests above the link.
 */
export function canonicalPath(path: string, root: string): string {
  const entry = ancestors(path).findLast((folder) => isWithin(root, realPath(folder)));
  if (entry === undefined) return statOf(path)?.isFile() ? inRealFolder(path) : realPath(path);
  const names = relative(entry, path).split(sep).filter(Boolean);
  return names.reduce((folder, name) => join(folder, basename(inRealFolder(join(folder, name)))), realPath(entry));
}

/** Whether `path` is `wanted` or lies below it. Outside the root, `wanted` may be where a linked folder really is. */
export function coversPath(wanted: string, path: string, root: string): boolean {
  return isWithin(wanted, path) || (!isWithin(root, wanted) && isWithin(wanted, realPath(path)));
}
