import { posix } from "node:path";
import { formatOf } from "../text/file-format.ts";
import { messageOf } from "../text/wording.ts";
import { parseYaml } from "../yaml/parse.ts";
import { Source, type ReadError } from "../yaml/source.ts";
import { readCsv } from "./csv.ts";
import { valuesIn } from "./read-state.ts";
import type { ValueBuilder } from "./value-builder.ts";

function load({ reading, source }: ValueBuilder, path: string, offset: number): Source {
  const { readFile } = reading.options;
  if (!readFile) throw source.error(offset, "!include cannot read files here.", "Pass the readFile option.");
  let content: Uint8Array | string;
  try {
    content = readFile(path);
  } catch (error) {
    const hint = "The path is relative to the file that includes it.";
    throw source.error(offset, `Cannot include ${path}: ${messageOf(error)}`, hint);
  }
  return Source.decode(path, content);
}

function interpret(including: ValueBuilder, source: Source, depth: number): unknown {
  const format = formatOf(source.file);
  const builder = including.forSource(source, format === "json" ? "1.2" : including.dialect);
  if (format === "table") return readCsv(builder);
  if (format === "text") {
    builder.reading.count(valuesIn(source.text), source, 0);
    return source.text;
  }
  const [first, second] = parseYaml(source);
  if (second) throw source.error(second.start, "An included file must hold one document.", "Remove the --- line.");
  return first ? builder.build(first, depth) : null;
}

/** The value of `!include target`. */
export function include(builder: ValueBuilder, target: string, offset: number, depth: number): unknown {
  const { source, reading } = builder;
  const written = target.replaceAll("\\", "/");
  const path = /^([a-z]:)?\//i.test(written) ? written : posix.join(posix.dirname(source.file), written);
  reading.includes.add(path);
  const cycle = (): ReadError => {
    const open = [...reading.shared].filter(([key, state]) => typeof key === "string" && state === "building");
    const chain = [...open.map(([key]) => key), path].join(" -> ");
    return source.error(offset, `The includes form a cycle: ${chain}.`, "Remove one of them.");
  };
  return builder.once(path, offset, depth, cycle, () => interpret(builder, load(builder, path, offset), depth));
}
