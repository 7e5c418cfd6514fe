import {
  mkdirSync,
  readFileSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { basename, dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import type { Content } from "@yamlsuite/core/actions";
import { messageOf } from "@yamlsuite/core/text";
import { MAX_BYTES, MAX_BYTES_IN_WORDS } from "../content.ts";
import { Mistake, codeOf } from "../fault.ts";

const MAX_LINKS = 40;

function climbsOut(relativePath: string): boolean {
  return relativePath === ".." || relativePath.startsWith(`..${sep}`) || isAbsolute(relativePath);
}

function leavesFolder(name: string, how = ""): Mistake {
  return new Mistake(`"${name}" leaves the case's folder${how}. Name a path inside it.`);
}

/** What can be told before the folder exists. An absolute name may yet prove to be inside it. */
export function checkStaysInside(name: string): void {
  if (!isAbsolute(name) && climbsOut(join(name))) throw leavesFolder(name);
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** Where a path really leads, also when its end, or the target of a link in it, does not exist yet. */
function followLinks(path: string, linksFollowed = 0): string {
  if (dirname(path) === path) return path;
  const parent = followLinks(dirname(path), linksFollowed);
  const inParent = join(parent, basename(path));
  const target = linkTarget(inParent);
  if (target === undefined) return inParent;
  if (linksFollowed === MAX_LINKS) throw new Error(`The symbolic link ${inParent} leads back to itself.`);
  return followLinks(resolve(parent, target), linksFollowed + 1);
}

function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** The folder that an attempt's commands run in. Nothing outside it is read or written through this. */
export class CaseFolder {
  readonly path: string;
  readonly #realPath: string;

  constructor(path: string) {
    this.path = path;
    this.#realPath = realpathSync.native(path);
  }

  /** The real path of a name in the folder. */
  locate(name: string): string {
    checkStaysInside(name);
    const path = followLinks(resolve(this.#realPath, name));
    const isInside = [this.#realPath, this.path].some((folder) => !climbsOut(relative(folder, path)));
    if (!isInside) throw leavesFolder(name, isAbsolute(name) ? "" : " through a symbolic link");
    return path;
  }

  write(name: string, content: Content): void {
    const path = this.locate(name);
    try {
      // Writing to a named pipe would block for ever.
      if (statIfPresent(path)?.isFile() === false) throw new Error("something that is not a file has that name.");
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    } catch (error) {
      throw new Mistake(`Cannot write "${name}" in the case's folder: ${messageOf(error)}`);
    }
  }

  read(name: string): Buffer | undefined {
    const path = this.locate(name);
    const stats = statIfPresent(path);
    // To leave one of these out would let `!absent` hold for something that is there.
    if (!stats && linkTarget(resolve(this.#realPath, name)) !== undefined)
      throw new Error(`"${name}" is a symbolic link that leads nowhere.`);
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error(`"${name}" is ${stats.isDirectory() ? "a folder, " : ""}not a file.`);
    if (stats.size > MAX_BYTES) throw new Error(`The file "${name}" is larger than ${MAX_BYTES_IN_WORDS}.`);
    return readFileSync(path);
  }

  /** The names of all that is under one of its folders, with `/`. Links are listed, and not followed. */
  list(folder: string): string[] {
    const path = this.locate(folder);
    if (!statIfPresent(path)?.isDirectory()) return [];
    return readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
      const name = posix.join(folder, entry.name);
      return entry.isDirectory() ? [name, ...this.list(name)] : [name];
    });
  }

  /** Makes text the same on every system and in every attempt. */
  normalize(text: string): string {
    let result = text.replaceAll("\r\n", "\n");
    if (!/[\\/]/.test(result)) return result;
    // The longer first: on macOS, /var/x is really /private/var/x.
    const paths = [this.#realPath, this.path].toSorted((a, b) => b.length - a.length);
    for (const spelling of new Set(paths.flatMap((path) => [path, path.replaceAll(sep, "/")]))) {
      result = result.replaceAll(spelling, (match, at: number, whole: string) => {
        const isStartOfLongerName = /\w/.test(whole.charAt(at + match.length));
        return isStartOfLongerName ? match : "[tmp]";
      });
    }
    return result;
  }
}
