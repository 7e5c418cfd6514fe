// The files of an OpenAPI document, and the `$ref`s that lead through them. Nothing is ever fetched.
import { readFileSync, statSync } from "node:fs";
import { posix, resolve } from "node:path";
import { digestOf } from "@yamlsuite/cache/internal";
import { UsageError, usageErrorOf } from "@yamlsuite/core/model";
import {
  checkFileSize,
  didYouMean,
  messageOf,
  percentDecoded,
  pointerKeys,
  positionOf,
  quoteSome,
} from "@yamlsuite/core/text";
import { ReadError, Source, parseYaml, type ValueNode } from "@yamlsuite/core/yaml";
import { Part } from "./part.ts";

/** Keys under which a `$ref` may be mere data. */
const HOLDS_DATA = /^(examples?|default|enum|const|x-.*)$/;
const IS_URL = /^([a-z][a-z\d+.-]+:|[/\\]{2})/i;

function bytesOf(path: string): Buffer {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(stats ? "it is not a regular file." : "there is no such file.");
  checkFileSize(stats.size);
  return readFileSync(path);
}

function parse(file: string, content: Buffer): Part {
  try {
    const source = Source.decode(file, content);
    const [first, second] = parseYaml(source);
    if (!first) throw source.error(0, "The file is empty.", "An OpenAPI document is YAML or JSON.");
    if (second) throw source.error(second.start, "The file must hold one document.", "Remove the --- line.");
    return new Part(source, first, "The top level");
  } catch (error) {
    throw error instanceof ReadError ? usageErrorOf(error.problem) : error;
  }
}

/** Visits each mapping once, in `start` and in whatever `visit` returns. */
function eachMapping(start: Part, visit: (mapping: Part) => Part | undefined): void {
  const seen = new Set<ValueNode>();
  const waiting = [start];
  for (let part = waiting.pop(); part; part = waiting.pop()) {
    if (part.node.kind === "scalar" || seen.has(part.node)) continue;
    seen.add(part.node);
    const inner = part.isList
      ? part.items()
      : [...part.entries()].flatMap(([key, item]) => (HOLDS_DATA.test(key) ? [] : item));
    const other = part.isMapping ? visit(part) : undefined;
    if (other) waiting.push(other);
    // Backwards, so that the first fault of a file is met first.
    for (const item of inner.toReversed()) waiting.push(item);
  }
}

/** The `$ref` of a mapping. A property that is called `$ref` has a schema under it, and is none. */
export function refOf(part: Part): Part | undefined {
  const ref = part.get("$ref");
  return ref?.isMapping ? undefined : ref;
}

function nothingThere(ref: Part, owner: Part, key: string): UsageError {
  const keys = owner.isMapping ? [...owner.entries().keys()] : [];
  const there = keys.length > 0 ? `It has ${quoteSome(keys)}.` : undefined;
  return ref.error(
    `The $ref ${ref.text()} leads nowhere: ${owner.name.replace(/^T/, "t")} has no "${key}".`,
    didYouMean(key, keys) ?? there,
  );
}

export class DocumentFiles {
  /** By their paths from the root. */
  readonly digests: Record<string, string> = {};
  readonly missing: string[] = [];
  readonly #root: string;
  readonly #onFile: (path: string) => void;
  readonly #tops = new Map<string, Part>();
  /** For each file, its schemas by `$id` and by `#` and `$anchor`. */
  readonly #named = new Map<string, Map<string, Part>>();

  constructor(root: string, onFile: (path: string) => void) {
    this.#root = root;
    this.#onFile = onFile;
  }

  /** The top level of a file. `ref` is what has led to it. */
  open(file: string, ref?: Part): Part {
    const known = this.#tops.get(file);
    if (known) return known;
    const path = resolve(this.#root, file);
    this.#onFile(path);
    let content: Buffer;
    try {
      content = bytesOf(path);
    } catch (error) {
      this.missing.push(file);
      if (!ref) throw new UsageError(`Cannot read the OpenAPI document ${file}: ${messageOf(error)}`);
      throw ref.error(`Cannot read ${file}: ${messageOf(error)}`, "A $ref is relative to its own file.");
    }
    this.digests[file] = digestOf(content);
    const top = parse(file, content);
    this.#tops.set(file, top);
    return top;
  }

  /** What a `$ref` names. */
  target(ref: Part): Part {
    const [address = "", fragment = ""] = ref.text().split(/#(.*)/s);
    let part = this.#resource(ref, address);
    const pointer = percentDecoded(fragment);
    if (pointer !== "" && !pointer.startsWith("/")) {
      const anchored = this.#namedIn(part.source.file).get(`#${pointer}`);
      if (anchored) return anchored;
      throw ref.error(`The $ref ${ref.text()} leads nowhere: no schema has that $anchor.`, "A pointer starts with #/.");
    }
    for (const key of pointerKeys(pointer)) {
      const next = part.isList ? part.items()[positionOf(key)] : part.get(key);
      if (!next) throw nothingThere(ref, part, key);
      part = next;
    }
    return part;
  }

  /** The part itself, or what its `$ref`s come to. */
  follow(start: Part): Part {
    const seen = new Set<ValueNode>();
    let part = start;
    for (let ref = refOf(part); ref; ref = refOf(part)) {
      if (seen.has(part.node)) throw ref.error(`The $ref ${ref.text()} leads back to itself.`);
      seen.add(part.node);
      part = this.target(ref);
    }
    return part;
  }

  /** Throws for the first `$ref` that leads nowhere, whether or not a response needs it. */
  checkRefs(top: Part): void {
    eachMapping(top, (mapping) => {
      const ref = refOf(mapping);
      if (!ref) return undefined;
      this.follow(mapping);
      return this.target(ref);
    });
  }

  #resource(ref: Part, address: string): Part {
    const from = ref.source.file;
    if (address === "") return this.open(from);
    const identified = this.#namedIn(from).get(address);
    if (identified) return identified;
    if (IS_URL.test(address)) {
      const hint = "Nothing is ever fetched. Save that file beside the document, and refer to it by its path.";
      throw ref.error(`The $ref ${ref.text()} is not local.`, hint);
    }
    const path = percentDecoded(address);
    return this.open(posix.isAbsolute(path) ? path : posix.join(posix.dirname(from), path), ref);
  }

  #namedIn(file: string): Map<string, Part> {
    const known = this.#named.get(file);
    if (known) return known;
    const named = new Map<string, Part>();
    this.#named.set(file, named);
    const top = this.open(file);
    if (!/\$(id|anchor|dynamicAnchor)\b/.test(top.source.text)) return named;
    eachMapping(top, (mapping) => {
      for (const key of ["$id", "$anchor", "$dynamicAnchor"]) {
        const name = mapping.get(key)?.scalar;
        if (typeof name === "string") named.set(key === "$id" ? name : `#${name}`, mapping);
      }
      return undefined;
    });
    return named;
  }
}
