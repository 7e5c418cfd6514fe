import { statSync, type Stats } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";

/** The form that ids and reports use: relative, with `/` on every system. */
export function relativeTo(root: string, path: string): string {
  // `relative` is slow, and is asked about each of the project's files several times.
  const isPlainlyBelow = path.startsWith(root + sep) && !/[\\/]\.{0,2}([\\/]|$)/.test(path.slice(root.length));
  return (isPlainlyBelow ? path.slice(root.length + 1) : relative(root, path)).replaceAll(sep, "/");
}

/** Whether `path` is `folder` or lies below it. Both are absolute and normalised. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** A folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isInstalled(path: string): boolean {
  return isAbsolute(path) && path.includes(`${sep}node_modules${sep}`);
}

export const isTypeScript = (path: string): boolean => /\.([cm]?ts|tsx)$/.test(path);

export const isScript = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(path);

/** Node cannot run it as it is. */
export const needsCompiling = (path: string): boolean => isTypeScript(path) || path.endsWith(".jsx");
