// What an `!include` asks for, in its short form and as a mapping.
import type { DecimalMark } from "../csv/local-numbers.ts";
import { BadValue } from "../model/bad-value.ts";
import { isMapping } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { kindOf } from "../text/wording.ts";
import { findPair, resolve, textOf, type YamlNode } from "../yaml/tree.ts";
import { toPlain } from "./placeholders.ts";
import { untagged, type Tagged } from "./tagged.ts";

export interface TableOptions {
  /** The columns whose cells stay text. */
  text?: string[];
  decimal?: DecimalMark;
}

export interface IncludeRequest extends TableOptions {
  /** As written: a file or a glob, perhaps with a pointer after a `#`. */
  file: string;
  at?: string;
  encoding?: string;
  /** The file is not read as text or data at all. */
  asBytes?: boolean;
}

const KEYS = ["file", "at", "text", "encoding", "decimal", "as"];

function mustBe(key: string, wanted: string, value: unknown, example: string): BadValue {
  return new BadValue(`${key} of !include must be ${wanted}, but it is ${kindOf(value)}.`, `Write ${key}: ${example}.`);
}

/** As typed, since a column may be called `1.10` or `no`. */
function columnsOf(value: unknown, written: YamlNode): string[] {
  const node = resolve(written);
  const items = node.kind === "list" ? node.items : [node];
  const isAsTyped = [node, ...items].every((item) => resolve(item).tag === undefined);
  const names = isAsTyped ? items.map(textOf) : [value].flat();
  if (names.every((name) => typeof name === "string")) return names;
  throw mustBe("text", "a list of column names", value, "[zip, version]");
}

function encodingOf(value: unknown): string {
  try {
    return new TextDecoder(String(value)).encoding;
  } catch {
    throw mustBe("encoding", "an encoding that Node knows", value, "windows-1252, shift_jis or another WHATWG label");
  }
}

export function includeRequest(tagged: Tagged): IncludeRequest {
  if (tagged.text) return { file: tagged.text };
  const keys = toPlain(untagged(tagged));
  if (!isMapping(keys)) throw tagged.misuse("!include rows.csv, or !include {file: rows.json, at: /tests}");
  const unknown = Object.keys(keys).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, KEYS) ?? `Its keys are ${KEYS.join(", ")}.`;
    throw new BadValue(`!include has no key "${unknown}".`, hint);
  }
  const { file, at, text, encoding, decimal, as } = keys;
  if (typeof file !== "string" || file === "") throw mustBe("file", "a file or a glob", file, "rows.csv");
  if (at !== undefined && typeof at !== "string") throw mustBe("at", "a JSON Pointer", at, "/tests");
  if (decimal !== undefined && decimal !== "," && decimal !== ".")
    throw mustBe("decimal", '"," or "."', decimal, '",", with the quotes');
  if (as !== undefined && as !== "bytes") throw mustBe("as", "bytes", as, "bytes");
  const forText = Object.keys(keys).find((key) => key !== "file" && key !== "as");
  if (as !== undefined && forText !== undefined)
    throw new BadValue(`A file that is included as bytes takes no ${forText}.`, `Remove ${forText}, or as.`);
  return {
    file,
    asBytes: as !== undefined,
    at,
    decimal,
    text: text === undefined ? undefined : columnsOf(text, findPair(tagged.node, "text")![1]),
    encoding: encoding === undefined ? undefined : encodingOf(encoding),
  };
}
