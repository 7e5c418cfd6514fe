import { posix } from "node:path";
import { BadValue } from "../model/bad-value.ts";
import { isMapping } from "../model/test-case.ts";
import { isUtf8BeyondAscii } from "../text/decode.ts";
import { formatOf } from "../text/file-format.ts";
import { pointerKeys } from "../text/pointer.ts";
import { kindOf } from "../text/wording.ts";
import { parseJsonLines } from "../yaml/json-lines.ts";
import { parseYaml } from "../yaml/parse.ts";
import { ReadError, Source } from "../yaml/source.ts";
import type { YamlNode } from "../yaml/tree.ts";
import { readCsv } from "./csv.ts";
import { includedFiles, readIncluded } from "./include-files.ts";
import { buildPart, listHint, partOfValue } from "./include-part.ts";
import { includeRequest, type IncludeRequest } from "./include-request.ts";
import { valuesIn, type ReadState } from "./read-state.ts";
import type { Tagged } from "./tagged.ts";
import type { ValueBuilder } from "./value-builder.ts";

function decode(reading: ReadState, path: string, encoding: string | undefined): Source {
  const content = readIncluded(reading, path);
  try {
    const source = Source.decode(path, content, encoding);
    if (encoding !== undefined && !encoding.startsWith("utf-") && isUtf8BeyondAscii(content)) {
      const message = `The file is read as ${encoding}, but it looks like UTF-8.`;
      const offset = Math.max(0, source.text.search(/\P{ASCII}/u));
      reading.report(source.problem("warning", offset, message, "Remove encoding from its !include."));
    }
    return source;
  } catch (error) {
    if (!(error instanceof ReadError) || !error.problem.message.includes("code page")) throw error;
    const hint = `Save it as UTF-8, or name its encoding: !include {file: ${posix.basename(path)}, encoding: windows-1252}.`;
    throw new ReadError({ ...error.problem, hint });
  }
}

function parse(source: Source): YamlNode | undefined {
  if (formatOf(source.file) === "json-lines") return parseJsonLines(source);
  const [first, second] = parseYaml(source);
  if (second) throw source.error(second.start, "An included file must hold one document.", "Remove the --- line.");
  return first;
}

function bytesOf({ reading, source }: ValueBuilder, path: string, pointer: string): Uint8Array {
  if (pointer !== "")
    throw new BadValue(`${path} is read as bytes, so it has no part ${pointer}.`, "Remove one of the two.");
  const content = readIncluded(reading, path);
  reading.count(valuesIn(content), source, 0);
  return typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
}

function valueOf(
  including: ValueBuilder,
  path: string,
  pointer: string,
  request: IncludeRequest,
  depth: number,
): unknown {
  const { reading, dialect } = including;
  if (request.asBytes) return bytesOf(including, path, pointer);
  const format = formatOf(path);
  if (format !== "table" && (request.text || request.decimal))
    throw new BadValue(`${path} is not a CSV or TSV file, so text and decimal do not apply.`, "Remove them.");
  if (format === "table") {
    const rows = readCsv(including.forSource(decode(reading, path, request.encoding), dialect), request);
    return partOfValue(path, rows, pointerKeys(pointer));
  }
  if (format === "text") {
    if (pointer !== "")
      throw new BadValue(
        `${path} is read as text, so it has no part ${pointer}.`,
        "Name it .json or .yml if it is that.",
      );
    const source = decode(reading, path, request.encoding);
    reading.count(valuesIn(source.text), source, 0);
    return source.text;
  }
  const key = `${request.encoding}:${path}`;
  if (!reading.trees.has(key)) {
    const source = decode(reading, path, request.encoding);
    reading.trees.set(key, { source, root: parse(source) });
  }
  const { source, root } = reading.trees.get(key)!;
  if (!root) return partOfValue(path, null, pointerKeys(pointer));
  return buildPart(including.forSource(source, format === "yaml" ? dialect : "1.2"), root, pointer, depth);
}

function includeFile(
  { builder, offset, depth }: Tagged,
  path: string,
  pointer: string,
  request: IncludeRequest,
): unknown {
  const { source, reading } = builder;
  const name = pointer === "" ? path : `${path}#${pointer}`;
  const cycle = (): ReadError => {
    const open = [...reading.shared].filter(([key, state]) => typeof key === "string" && state === "building");
    const chain = [...open.map(([key]) => String(key).split("\0")[0]), name].join(" -> ");
    return source.error(offset, `The includes form a cycle: ${chain}.`, "Remove one of them.");
  };
  const key = `${name}\0${JSON.stringify([request.text, request.decimal, request.encoding, request.asBytes])}`;
  return builder.once(key, offset, depth, cycle, () => {
    try {
      return valueOf(builder, path, pointer, request, depth);
    } catch (error) {
      throw error instanceof BadValue ? source.error(offset, error.message, error.hint) : error;
    }
  });
}

/** The value of an `!include`. */
export function include(tagged: Tagged): unknown {
  const { reading, source } = tagged.builder;
  const request = includeRequest(tagged);
  const { paths, isGlob, pointer } = includedFiles(reading, posix.dirname(source.file), request);
  if (!isGlob) return includeFile(tagged, paths[0]!, pointer, request);
  return paths.flatMap((path) => {
    const value = includeFile(tagged, path, pointer, request);
    if (Array.isArray(value)) return value;
    const message = `A glob joins lists, but ${pointer === "" ? path : `${pointer} of ${path}`} is ${kindOf(value)}.`;
    throw new BadValue(message, isMapping(value) ? listHint(value, pointer) : "Narrow the glob.");
  });
}
