// Plans the smallest text edits that turn one `$expect` into another.
import { isDeepStrictEqual } from "node:util";
import {
  isAlias,
  isCollection,
  isMap,
  isScalar,
  isSeq,
  visit,
  type Node,
  type Pair,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import type { Expectation } from "../model/test-case.ts";
import { commonEnds } from "../values/align.ts";
import { printBlock, printEntry, printFlow, printItem } from "../expect/print.ts";
import { printText } from "../values/print-value.ts";

export interface Edit {
  from: number;
  to: number;
  text: string;
}

/** Why a value cannot be rewritten safely. */
export class Refusal extends Error {}

export type NodePair = Pair<Node, Node | null>;

type Span = [start: number, end: number];

/** Where a value stands. */
interface Slot {
  node: Node;
  /** Just after the colon or dash before it; absent for an item of a flow list. */
  after: number | undefined;
  /** The column of its key or dash, unless it is inside brackets. */
  column: number | undefined;
}

export const keyOf = (pair: NodePair): string | undefined => (isScalar(pair.key) ? pair.key.source : undefined);

export function refuseShared(node: Node): void {
  if (isAlias(node)) throw new Refusal(`it is shared through the alias *${node.source}`);
  if (node.anchor) throw new Refusal(`it is shared through the anchor &${node.anchor}`);
  if (["!include", "!env", "!secret"].includes(node.tag ?? "")) throw new Refusal(`it comes from ${node.tag}`);
}

function refuseSharedWithin(root: Node | null): void {
  if (root) visit(root, { Node: (_key, node) => refuseShared(node) });
}

/** The list or mapping that a matcher's tag stands on, whose members can be edited one by one. */
const underTag = (expected: Expectation): Expectation => (expected.kind === "matcher" && expected.inner) || expected;

export class EditPlanner {
  readonly edits: Edit[] = [];
  readonly #text: string;
  readonly #eol: string;

  constructor(text: string, eol: string) {
    this.#text = text;
    this.#eol = eol;
  }

  revisePair(parent: YAMLMap, pair: NodePair, was: Expectation, now: Expectation): void {
    if (isDeepStrictEqual(was, now)) return;
    const [keyStart, keyEnd] = pair.key.range!;
    if (!pair.value) {
      this.edits.push({ from: keyEnd, to: keyEnd, text: `: ${printFlow(now)}` });
      return;
    }
    const after = this.#text.indexOf(":", keyEnd) + 1;
    this.#revise({ node: pair.value, after, column: parent.flow ? undefined : this.#column(keyStart) }, was, now);
  }

  #revise(slot: Slot, was: Expectation, now: Expectation): void {
    if (isDeepStrictEqual(was, now)) return;
    const { node } = slot;
    refuseShared(node);
    const [before, after] = was.kind === now.kind ? [underTag(was), underTag(now)] : [was, now];
    if (!this.#reviseMembers(node, before, after)) this.#replace(slot, now);
  }

  /** False if the value has to be replaced as a whole. */
  #reviseMembers(node: Node, before: Expectation, after: Expectation): boolean {
    if (isMap(node) && before.kind === "mapping" && after.kind === "mapping") {
      return this.#reviseMapping(node, before.entries, after.entries);
    }
    if (isSeq(node) && before.kind === "list" && after.kind === "list") {
      return this.#reviseList(node, before.items, after.items);
    }
    return false;
  }

  /** False if nothing of the old mapping would stay. */
  #reviseMapping(node: YAMLMap, before: [string, Expectation][], after: [string, Expectation][]): boolean {
    const [was, now] = [new Map(before), new Map(after)];
    const pairs = node.items as NodePair[];
    if (pairs.some(({ key }) => isScalar(key) && key.type === "PLAIN" && key.source === "<<"))
      throw new Refusal("it is shared through a << merge");
    const stays = pairs.map((pair) => now.has(keyOf(pair)!) && was.has(keyOf(pair)!));
    if (!stays.includes(true)) return false;

    const spans = pairs.map((pair): Span => [pair.key.range![0], this.#end(pair.value ?? pair.key)]);
    pairs.forEach((pair, at) => {
      if (stays[at]) this.revisePair(node, pair, was.get(keyOf(pair)!)!, now.get(keyOf(pair)!)!);
      else refuseSharedWithin(pair.value);
    });
    const kept = new Set(pairs.filter((_, at) => stays[at]).map(keyOf));
    const added = after.filter(([key]) => !kept.has(key));
    const print = ([key, item]: [string, Expectation]): string[] =>
      node.flow ? [`${printText(key)}: ${printFlow(item)}`] : printEntry(key, item, false);
    this.#insert(node, spans, stays.lastIndexOf(true), added.flatMap(print));
    this.#remove(node, spans, stays);
    return true;
  }

  #reviseList(node: YAMLSeq, before: Expectation[], after: Expectation[]): boolean {
    const items = node.items as Node[];
    if (items.length === 0 || after.length === 0) return false;
    const [, tail] = commonEnds(before, after, isDeepStrictEqual);
    // Up to here, old and new items are paired by position. Then come the removed or added ones, and then the tail.
    const paired = Math.min(before.length, after.length) - tail;
    const stays = items.map((_, at) => at < paired || at >= items.length - tail);
    let cursor = node.range![0];
    const spans = items.map((item, at): Span => {
      const start = this.#skip(cursor, node.flow && at === 0 ? /\[(?:\s|#.*)*/y : /(?:[\s,]|#.*)*/y);
      cursor = this.#end(item);
      const slot = node.flow
        ? { node: item, after: undefined, column: undefined }
        : { node: item, after: start + 1, column: this.#column(start) };
      if (at < paired) this.#revise(slot, before[at]!, after[at]!);
      else if (!stays[at]) refuseSharedWithin(item);
      return [start, cursor];
    });
    const added = after
      .slice(paired, after.length - tail)
      .flatMap((item) => (node.flow ? [printFlow(item)] : printItem(item, false)));
    this.#insert(node, spans, paired - 1, added);
    this.#remove(node, spans, stays);
    return true;
  }

  #memberEnd(node: YAMLMap | YAMLSeq, [, end]: Span): number {
    return node.flow ? end : this.#lineEnd(end);
  }

  /** Puts new members after the one at `position`, or first if that is -1. */
  #insert(node: YAMLMap | YAMLSeq, spans: Span[], position: number, added: string[]): void {
    if (added.length === 0) return;
    const [start] = spans[0]!;
    const separator = node.flow ? ", " : this.#eol + " ".repeat(this.#column(start));
    const at = position === -1 ? start : this.#memberEnd(node, spans[position]!);
    this.edits.push({ from: at, to: at, text: (position === -1 ? [...added, ""] : ["", ...added]).join(separator) });
  }

  /** In a block, a member goes with the comment on its line, and comment lines around it stay. */
  #remove(node: YAMLMap | YAMLSeq, spans: Span[], stays: boolean[]): void {
    const first = stays.indexOf(true);
    spans.forEach((span, at) => {
      if (stays[at]) return;
      const end = this.#memberEnd(node, span);
      if (at < first) {
        const nextStart = node.flow ? spans[at + 1]![0] : this.#skip(end, /\s*/y);
        this.edits.push({ from: span[0], to: nextStart, text: "" });
        return;
      }
      const lineAbove = node.flow ? 0 : this.#lineEnd(this.#text.lastIndexOf("\n", span[0]) - 1);
      this.edits.push({ from: Math.max(lineAbove, this.#memberEnd(node, spans[at - 1]!)), to: end, text: "" });
    });
  }

  #replace({ node, after, column }: Slot, now: Expectation): void {
    refuseSharedWithin(node);
    const text = this.#text;
    const start = node.tag
      ? text.lastIndexOf("!", node.range![0] - 1) - (node.tag.startsWith("!") ? 0 : 1)
      : node.range![0];
    const to = Math.max(this.#end(node), after ?? 0);
    const isBlock = isCollection(node) ? !node.flow : isScalar(node) && !!node.type?.startsWith("BLOCK");
    const quote =
      isScalar(node) && !node.tag && node.type?.startsWith("QUOTE") ? (text[start] as "'" | '"') : undefined;
    const line = now.kind === "value" && typeof now.value === "string" ? printText(now.value, quote) : printFlow(now);

    const keepsFlow = column === undefined || (isCollection(node) && node.flow && node.items.length > 0);
    const literals = !keepsFlow && this.#endsCleanly(to, column);
    const { head, body } = keepsFlow ? { head: line, body: [] } : printBlock(now, literals);
    const wasEmpty = start >= to;
    const isBareBlock = isBlock && !text.slice(after, start).includes("#");
    const from = wasEmpty || isBareBlock ? (after ?? start) : start;
    // The comment on the first line of a `|` block lies inside the value.
    const headerComment =
      isScalar(node) && isBlock ? (/^[^#\r\n]*?(\s+#.*)/.exec(text.slice(start, this.#lineEnd(start)))?.[1] ?? "") : "";
    if (body.length === 0) {
      // A comment kept the old block's place on the next line, where a list may have stood level with its key.
      const isLevelWithKey = column !== undefined && this.#column(from) <= column;
      let gap = "";
      if (from === after) gap = " ";
      else if (isLevelWithKey) gap = "  ";
      this.edits.push({ from, to, text: gap + line + headerComment });
      return;
    }
    const pad = this.#eol + " ".repeat(column! + 2);
    const comment = /#.*/.exec(text.slice(after, start))?.[0];
    this.edits.push({
      from: after!,
      to,
      text: [head, start < to ? comment : ""].map((part) => (part ? ` ${part}` : "")).join("") + headerComment,
    });
    // A comment after the old value stays on the key's line.
    const end = this.#lineEnd(to);
    this.edits.push({ from: end, to: end, text: body.map((part) => (part ? pad + part : this.#eol)).join("") });
  }

  /** Whether a `|` block put here would end where it should: with a line break, and before anything indented. */
  #endsCleanly(offset: number, column: number): boolean {
    const next = /\r?\n(?:\r?\n)*( *)(\S|$)/y;
    next.lastIndex = this.#lineEnd(offset);
    const match = next.exec(this.#text);
    return match !== null && match[1]!.length <= (match[2] ? column : 0);
  }

  /** The end of a value, without the comments and blank lines that the parser counts in. */
  #end(node: Node): number {
    if (isCollection(node) && !node.flow) {
      const last = node.items.at(-1) as Node | NodePair;
      return this.#end("key" in last ? (last.value ?? last.key) : last);
    }
    let end = node.range![1];
    while (end > 0 && " \t\r\n".includes(this.#text[end - 1]!)) end--;
    return end;
  }

  #skip(offset: number, pattern: RegExp): number {
    pattern.lastIndex = offset;
    return offset + (pattern.exec(this.#text)?.[0].length ?? 0);
  }

  #lineEnd(offset: number): number {
    return this.#skip(offset, /[^\r\n]*/y);
  }

  #column(offset: number): number {
    return offset - this.#text.lastIndexOf("\n", offset - 1) - 1;
  }
}
