import { isMapping, setKey, type Data, type Dialect } from "../model/test-case.ts";
import { exactSpelling } from "../numbers/exact-number.ts";
import { formatOf } from "../text/file-format.ts";
import { kindOf } from "../text/wording.ts";
import { asDouble } from "../values/doubles.ts";
import { overflows, resolveKey, resolvePlain } from "../yaml/scalars.ts";
import { ReadError, type Source } from "../yaml/source.ts";
import { MAX_DEPTH, isEmpty, isMergeKey, resolve, tooDeep } from "../yaml/tree.ts";
import type { MappingNode, ValueNode, YamlNode } from "../yaml/tree.ts";
import { Matcher } from "./placeholders.ts";
import { valuesIn, type ReadState } from "./read-state.ts";

/** Builds the value of a tagged node. It is passed in, because tags such as `!include` use a builder in turn. */
type BuildTagged = (builder: ValueBuilder, node: ValueNode, tag: string, depth: number) => unknown;

/** Turns the nodes of one file into values, in time that is linear in the file's length. */
export class ValueBuilder {
  readonly reading: ReadState;
  readonly source: Source;
  readonly dialect: Dialect;
  readonly #buildTagged: BuildTagged;
  #isIncluded = false;

  constructor(reading: ReadState, source: Source, dialect: Dialect, buildTagged: BuildTagged) {
    this.reading = reading;
    this.source = source;
    this.dialect = dialect;
    this.#buildTagged = buildTagged;
  }

  /** The builder for an included file. */
  forSource(source: Source, dialect: Dialect): ValueBuilder {
    const builder = new ValueBuilder(this.reading, source, dialect, this.#buildTagged);
    builder.#isIncluded = true;
    return builder;
  }

  /** `depth` is the number of lists and mappings around the node. */
  build(node: YamlNode, depth: number): unknown {
    const value = resolve(node);
    if (value.anchor === undefined) return this.#buildNode(value, depth);
    const cycle = (): ReadError =>
      this.source.error(node.start, `The alias *${value.anchor} is inside its own anchor.`, "Data cannot hold itself.");
    return this.once(value, node.start, depth, cycle, () => this.#buildNode(value, depth));
  }

  /** Builds a shared value the first time, and charges its size and height to every use. */
  once(key: object | string, offset: number, depth: number, cycle: () => ReadError, build: () => unknown): unknown {
    const { reading } = this;
    const known = reading.shared.get(key);
    if (known === "building") throw cycle();
    if (known instanceof ReadError) throw known;
    if (known) {
      reading.count(known.values, this.source, offset);
      this.#reach(depth + known.height, offset);
      return known.value;
    }
    const { values, deepest } = reading;
    reading.shared.set(key, "building");
    reading.deepest = depth;
    try {
      const value = build();
      reading.shared.set(key, { value, values: reading.values - values, height: reading.deepest - depth });
      return value;
    } catch (error) {
      if (error instanceof ReadError) reading.shared.set(key, error);
      throw error;
    } finally {
      reading.deepest = Math.max(deepest, reading.deepest);
    }
  }

  /** The node's value as if it had no tag. */
  buildUntagged(node: ValueNode, depth: number): unknown {
    if (node.kind === "scalar") return node.plain ? this.plain(node.text, node.start) : node.text;
    this.#reach(depth + 1, node.start);
    if (node.kind === "list") return node.items.map((item) => this.build(item, depth + 1));
    const mapping = this.#mapping(node, depth);
    const places = this.#isIncluded ? this.reading.includedPlaces : this.reading.ownPlaces;
    places?.set(mapping, { source: this.source, offset: node.start, node });
    return mapping;
  }

  /** A float that a double would round or respell is an `ExactNumber`, which `toPlain` makes a double. */
  plain(text: string, offset: number): unknown {
    const value = resolvePlain(text, this.dialect);
    if (overflows(text, value)) {
      const message = `The number ${text} is too large, and reads as ${value}.`;
      this.reading.report(this.source.problem("warning", offset, message, "If it is text, put quotes around it."));
    }
    const exact = typeof value === "number" ? exactSpelling(text, value) : undefined;
    if (!exact) return value;
    this.reading.hasPlaceholders = true;
    return exact;
  }

  key(node: YamlNode): string {
    const key = resolve(node);
    if (key.kind !== "scalar" || (key.tag !== undefined && key.tag !== "!!str")) {
      throw this.source.error(node.start, "A key must be plain text.", "Put quotes around it.");
    }
    return key.plain && key.tag === undefined ? resolveKey(key.text, this.dialect) : key.text;
  }

  repeatedKey(key: string, first: YamlNode, second: YamlNode): ReadError {
    const [was, is] = [this.source.lineAt(first.start), this.source.lineAt(second.start)];
    const hint =
      key === "tests" ? "Join the two lists under one key, or put --- between them." : "Remove or rename one of them.";
    return this.source.error(
      second.start,
      `The key "${key}" is repeated${was === is ? "" : `: on line ${was} and on line ${is}`}.`,
      hint,
    );
  }

  #reach(depth: number, offset: number): void {
    if (depth > MAX_DEPTH) throw tooDeep(this.source, offset);
    if (depth > this.reading.deepest) this.reading.deepest = depth;
  }

  #buildNode(node: ValueNode, depth: number): unknown {
    this.reading.count(node.kind === "scalar" ? valuesIn(node.text) : 1, this.source, node.start);
    return node.tag === undefined ? this.buildUntagged(node, depth) : this.#buildTagged(this, node, node.tag, depth);
  }

  #mapping({ items }: MappingNode, depth: number): Data {
    const own: Data = {};
    const bases: Data[] = [];
    for (let at = 0; at < items.length; at += 2) {
      const keyNode = items[at]!;
      const valueNode = items[at + 1]!;
      if (isMergeKey(keyNode)) {
        bases.push(...this.#merged(valueNode, depth));
        continue;
      }
      const key = this.key(keyNode);
      if (Object.hasOwn(own, key)) {
        const first = items.find((item, index) => index % 2 === 0 && this.key(item) === key)!;
        const error = this.repeatedKey(key, first, keyNode);
        if (!this.#mayRepeat(key, own[key])) throw error;
        this.reading.report({ ...error.problem, severity: "warning", hint: "The last one counts, as in JSON.parse." });
      }
      const blank = key === "$expect" && isEmpty(valueNode);
      if (blank) this.reading.hasPlaceholders = true;
      setKey(
        own,
        key,
        blank ? new Matcher({ kind: "blank" }, this.source, keyNode.start) : this.build(valueNode, depth + 1),
      );
    }
    // The mapping's own keys win, then the earliest base.
    return bases.reduce((merged, base) => ({ ...base, ...merged }), own);
  }

  /** JSON allows it, and published data has it. But what is replaced must not be a check, or able to hold cases. */
  #mayRepeat(key: string, replaced: unknown): boolean {
    const isJson = this.#isIncluded && formatOf(this.source.file).startsWith("json");
    return isJson && !key.startsWith("$") && (typeof asDouble(replaced) !== "object" || replaced === null);
  }

  #merged(node: YamlNode, depth: number): Data[] {
    const value = this.build(node, depth);
    const bases: unknown[] = Array.isArray(value) ? value : [value];
    if (bases.every(isMapping)) return bases;
    const message = `<< merges a mapping or a list of mappings, but this is ${kindOf(value)}.`;
    throw this.source.error(node.start, message, "Point it at the anchor of a mapping, as in <<: *base.");
  }
}
