import { problemKey } from "../model/problem.ts";
import { isMapping, type Data } from "../model/test-case.ts";
import { kindOf } from "../text/wording.ts";
import type { ReadError } from "../yaml/source.ts";
import { resolve, textOf, type YamlNode } from "../yaml/tree.ts";
import { placeOfKey, type Place } from "./place.ts";
import type { ValueBuilder } from "./value-builder.ts";

/** A `- title: {…}` item: the shape of both a case and a test type. */
export interface TitledItem {
  title: string;
  body: Data;
  /** Where it stands in the file being read, or where that file includes it. */
  offset: number;
  /** Where it is written, if that is in an included file. */
  included: Place | undefined;
  /** The entry of `$each` that it is seen through, if that is in an included file. */
  dataRow?: Data;
  /** Where a key of the body is written; the item's own start, if the key came from elsewhere. */
  placeOf(key: string): Place;
}

export function errorAtKey(item: TitledItem, key: string, message: string, hint: string): ReadError {
  const { source, offset } = item.placeOf(key);
  return source.error(offset, message, hint);
}

export function warnAtKey(
  { reading }: ValueBuilder,
  item: TitledItem,
  key: string,
  message: string,
  hint: string,
): void {
  const { source, offset } = item.placeOf(key);
  const problem = source.problem("warning", offset, message, hint);
  // Every row of a table repeats a misspelt column, so an included file gets each warning once.
  reading.report(problem, item.included && problemKey({ file: source.file, message }));
}

/** The item as one entry of its `$each` sees it. An included entry is then the row, and its keys are found there. */
export function withEntry({ reading }: ValueBuilder, item: TitledItem, entry: Data): TitledItem {
  const included = reading.includedPlaces.get(entry);
  if (!included) return item;
  return {
    ...item,
    included,
    dataRow: entry,
    placeOf: (key) => (Object.hasOwn(entry, key) ? placeOfKey(included, key) : item.placeOf(key)),
  };
}

/** The document, the list and the item lie around a body. */
const BODY_DEPTH = 3;

const TITLE_HINT = 'Write - title: and indent the keys under it. A title that holds " #" needs quotes.';
const DATA_HINT = "To run rows that have no titles, write one row with $each: !include FILE.";

function notTitled({ source, offset }: Place, noun: string, hint = TITLE_HINT): ReadError {
  return source.error(offset, `Each ${noun} must be a title with a mapping under it.`, hint);
}

function checkedBody(title: string, body: unknown, { source, offset }: Place): Data {
  if (isMapping(body)) return body;
  const hint = "Indent key: value lines under the title, or write {} for none.";
  throw source.error(offset, `The body of "${title}" must be a mapping, but it is ${kindOf(body)}.`, hint);
}

function fromNode(builder: ValueBuilder, node: YamlNode, noun: string): TitledItem {
  const item = resolve(node);
  if (item.tag !== undefined) return fromValue(builder, builder.build(node, BODY_DEPTH - 1), node.start, noun);
  const [titleNode, bodyNode, second] = item.kind === "mapping" ? item.items : [];
  if (!titleNode || !bodyNode) throw notTitled({ source: builder.source, offset: node.start }, noun);
  builder.key(titleNode);
  const title = textOf(titleNode)!;
  if (second) {
    const message = `This ${noun} has two titles: "${title}" and "${textOf(second)}".`;
    const hint = `Indent "${textOf(second)}" further if it belongs under "${title}", or start it with a dash.`;
    throw builder.source.error(second.start, message, hint);
  }
  const offset = node.kind === "alias" ? node.start : titleNode.start;
  const here: Place = { source: builder.source, offset, node: bodyNode };
  const body = checkedBody(title, builder.build(bodyNode, BODY_DEPTH), here);
  const included = builder.reading.includedPlaces.get(body);
  return { title, body, offset, included, placeOf: (key) => placeOfKey(included ?? here, key) };
}

function fromValue(builder: ValueBuilder, value: unknown, offset: number, noun: string): TitledItem {
  const { includedPlaces } = builder.reading;
  const here: Place = { source: builder.source, offset };
  if (!isMapping(value)) throw notTitled(here, noun);
  const itemPlace = includedPlaces.get(value);
  const [entry, second] = Object.entries(value);
  if (!entry || second) throw notTitled(itemPlace ?? here, noun, itemPlace && noun === "case" ? DATA_HINT : TITLE_HINT);
  const [title] = entry;
  const body = checkedBody(title, entry[1], itemPlace ?? here);
  const bodyPlace = includedPlaces.get(body);
  // A row starts at its title, unless its body is in yet another file.
  const included = bodyPlace?.source === itemPlace?.source ? itemPlace : (bodyPlace ?? itemPlace);
  return { title, body, offset, included, placeOf: (key) => placeOfKey(bodyPlace ?? here, key) };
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
