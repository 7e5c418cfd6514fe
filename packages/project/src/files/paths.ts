import { dirname, resolve } from "node:path";
import { ancestors, isWithin, statOf } from "@yamlsuite/loader/paths";

export { ancestors, isInstalled, isWithin, relativeTo, statOf } from "@yamlsuite/loader/paths";

export function commonAncestor([first, ...others]: [string, ...string[]]): string {
  return ancestors(first).find((folder) => others.every((other) => isWithin(folder, other))) ?? first;
}

export const fileExists = (root: string, file: string): boolean => statOf(resolve(root, file)) !== undefined;

export function folderOf(path: string): string {
  return statOf(path)?.isDirectory() ? path : dirname(path);
}
