import { setKey, usageErrorOf, type Data, type Problem, type UsageError } from "@yamlsuite/core/model";
import { kindOf } from "@yamlsuite/core/text";
import {
  isMergeKey,
  pairsOf,
  resolve,
  resolvePlain,
  textOf,
  type Source,
  type ValueNode,
  type YamlNode,
} from "@yamlsuite/core/yaml";
import type { Line } from "./contract.ts";

/** A few lines of aliases can stand for more values than memory holds. */
const MOST_VALUES = 1_000_000;
const MOST_DEPTH = 200;

const knownEntries = new WeakMap<ValueNode, Map<string, Part>>();

/** A value in one of a document's files, and where it is written. */
export class Part {
  readonly source: Source;
  readonly node: ValueNode;
  /** For messages: its key, in quotes, or other words for it. */
  readonly name: string;
  /** Of its key, if it has one. */
  readonly #offset: number;

  constructor(source: Source, node: YamlNode, name: string, offset = node.start) {
    this.source = source;
    this.node = resolve(node);
    this.name = name;
    this.#offset = offset;
  }

  get line(): number {
    return this.source.lineAt(this.#offset);
  }

  get at(): Line {
    return `${this.source.file}:${this.line}`;
  }

  get isMapping(): boolean {
    return this.node.kind === "mapping";
  }

  get isList(): boolean {
    return this.node.kind === "list";
  }

  /** Nothing for a list or a mapping. */
  get scalar(): unknown {
    const { node } = this;
    if (node.kind !== "scalar") return undefined;
    return node.plain && node.tag !== "!!str" ? resolvePlain(node.text, "1.2") : node.text;
  }

  error(message: string, hint = "Correct the OpenAPI document."): UsageError {
    return usageErrorOf(this.source.problem("error", this.#offset, message, hint));
  }

  warning(message: string, hint: string): Problem {
    return this.source.problem("warning", this.#offset, message, hint);
  }

  mustBe(wanted: string, hint?: string): UsageError {
    const kinds = { mapping: "a mapping", list: "a list", scalar: kindOf(this.scalar) };
    return this.error(`${this.name} must be ${wanted}, but it is ${kinds[this.node.kind]}.`, hint);
  }

  /** As typed, so that `3.0` is not 3. */
  text(): string {
    if (this.node.kind !== "scalar" || this.scalar === null) throw this.mustBe("text");
    return this.node.text;
  }

  items(): Part[] {
    if (this.node.kind !== "list") throw this.mustBe("a list");
    return this.node.items.map((item) => new Part(this.source, item, `An item of ${this.name}`));
  }

  entries(): Map<string, Part> {
    const { node, source } = this;
    if (node.kind !== "mapping") throw this.mustBe("a mapping");
    const known = knownEntries.get(node);
    if (known) return known;
    const entries = new Map<string, Part>();
    knownEntries.set(node, entries);
    const bases: Part[] = [];
    for (const [keyNode, value] of pairsOf(node)) {
      const key = textOf(keyNode);
      const part = new Part(source, value, `"${key}"`, keyNode.start);
      if (key === undefined) throw part.error("A key must be plain text.", "Put quotes around it.");
      if (entries.has(key))
        throw part.error(`The key "${key}" is repeated: it is on line ${entries.get(key)!.line} too.`);
      if (isMergeKey(keyNode)) bases.push(...(part.isList ? part.items() : [part]));
      else entries.set(key, part);
    }
    for (const base of bases) for (const [key, part] of base.entries()) if (!entries.has(key)) entries.set(key, part);
    return entries;
  }

  /** Nothing if this is no mapping. */
  get(key: string): Part | undefined {
    return this.isMapping ? this.entries().get(key) : undefined;
  }

  value(): unknown {
    let count = 0;
    const build = (part: Part, depth: number): unknown => {
      if (++count > MOST_VALUES || depth > MOST_DEPTH) throw this.error(`${this.name} is too large, or holds itself.`);
      if (part.isList) return part.items().map((item) => build(item, depth + 1));
      if (!part.isMapping) return part.scalar;
      const mapping: Data = {};
      for (const [key, item] of part.entries()) setKey(mapping, key, build(item, depth + 1));
      return mapping;
    };
    return build(this, 0);
  }
}
