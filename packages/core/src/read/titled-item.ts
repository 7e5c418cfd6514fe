import { isMapping, type Data } from "../model/test-case.ts";
import { kindOf } from "../text/wording.ts";
import type { ReadError } from "../yaml/source.ts";
import { findPair, resolve, textOf, type YamlNode } from "../yaml/tree.ts";
import type { ValueBuilder } from "./value-builder.ts";

/** A `- title: {…}` item: the shape of both a case and a test type. */
export interface TitledItem {
  title: string;
  body: Data;
  offset: number;
  /** Where a key of the body stands; the title, if it came from elsewhere. */
  offsetOf(key: string): number;
}

/** The document, the list and the item lie around a body. */
const BODY_DEPTH = 3;

function notTitled({ source }: ValueBuilder, offset: number, noun: string): ReadError {
  const hint = 'Write - title: and indent the keys under it. A title that holds " #" needs quotes.';
  return source.error(offset, `Each ${noun} must be a title with a mapping under it.`, hint);
}

function checkedBody({ source }: ValueBuilder, title: string, body: unknown, offset: number): Data {
  if (isMapping(body)) return body;
  const hint = "Indent key: value lines under the title, or write {} for none.";
  throw source.error(offset, `The body of "${title}" must be a mapping, but it is ${kindOf(body)}.`, hint);
}

function fromNode(builder: ValueBuilder, node: YamlNode, noun: string): TitledItem {
  const item = resolve(node);
  if (item.tag !== undefined) return fromValue(builder, builder.build(node, BODY_DEPTH - 1), node.start, noun);
  const [titleNode, bodyNode, second] = item.kind === "mapping" ? item.items : [];
  if (!titleNode || !bodyNode) throw notTitled(builder, node.start, noun);
  builder.key(titleNode);
  const title = textOf(titleNode)!;
  if (second) {
    const message = `This ${noun} has two titles: "${title}" and "${textOf(second)}".`;
    const hint = `Indent "${textOf(second)}" further if it belongs under "${title}", or start it with a dash.`;
    throw builder.source.error(second.start, message, hint);
  }
  const offset = node.kind === "alias" ? node.start : titleNode.start;
  const body = checkedBody(builder, title, builder.build(bodyNode, BODY_DEPTH), offset);
  return { title, body, offset, offsetOf: (key) => findPair(bodyNode, key)?.[0].start ?? offset };
}

function fromValue(builder: ValueBuilder, value: unknown, offset: number, noun: string): TitledItem {
  const [entry, second] = isMapping(value) ? Object.entries(value) : [];
  if (!entry || second) throw notTitled(builder, offset, noun);
  return { title: entry[0], body: checkedBody(builder, entry[0], entry[1], offset), offset, offsetOf: () => offset };
}

/** One reader for each item of a list, so that a fault in one item leaves the others alone. */
export function titledItems(builder: ValueBuilder, key: YamlNode, node: YamlNode, noun: string): (() => TitledItem)[] {
  const list = resolve(node);
  if (list.kind === "list" && list.tag === undefined) {
    return list.items.map((item) => () => fromNode(builder, item, noun));
  }
  const value = builder.build(node, 1) ?? [];
  if (Array.isArray(value)) return value.map((item) => () => fromValue(builder, item, node.start, noun));
  const message = `"${textOf(key)}" must be a list, but it is ${kindOf(value)}.`;
  throw builder.source.error(key.start, message, `Start each ${noun} with a dash: - title:`);
}
