import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { HttpAction } from "@yamlsuite/core/actions";
import { messageOf } from "@yamlsuite/core/text";
import { Mistake } from "../fault.ts";
import type { ProcessHost } from "../host.ts";

/** The absolute path of a file that a request needs. */
export function findFile(file: string, host: ProcessHost): string {
  const path = resolve(host.root, file);
  host.onFile(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Mistake(`Cannot find the file "${file}".`);
  if (!stats.isFile()) throw new Mistake(`"${file}" is not a file.`);
  return path;
}

export function readFile(file: string, host: ProcessHost): Buffer {
  const path = findFile(file, host);
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Mistake(`Cannot read the file "${file}": ${messageOf(error)}`);
  }
}

export function filesOf({ body, tls }: HttpAction): string[] {
  const sources = [tls?.ca, tls?.cert, tls?.key, ...(body?.kind === "multipart" ? body.parts : [body])];
  return sources.flatMap((source) => (source && "file" in source ? [source.file] : []));
}
