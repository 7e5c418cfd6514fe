import {
  EVENT_ID,
  SCALAR_STYLE,
  YAMLException,
  getScalarValue,
  parseEvents,
  type Event,
  type ScalarEvent,
} from "js-yaml";
import { spellOutEscapedBreaks } from "./escaped-breaks.ts";
import type { Source } from "./source.ts";
import { MAX_DEPTH, tooDeep, type ValueNode, type YamlNode } from "./tree.ts";

function eventsOf(source: Source): Event[] | undefined {
  try {
    // The exact limit is checked on the values. This one only keeps absurd nesting off the stack.
    return parseEvents(source.text, { maxDepth: MAX_DEPTH * 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes("maxDepth")) throw tooDeep(source, error.mark?.position ?? 0);
    return undefined;
  }
}

function scalarText(text: string, event: ScalarEvent): string {
  if (event.style === SCALAR_STYLE.DOUBLE_QUOTED) {
    const spelled = spellOutEscapedBreaks(text.slice(event.valueStart, event.valueEnd));
    if (spelled !== undefined) return getScalarValue(spelled, { ...event, valueStart: 0, valueEnd: spelled.length });
  }
  return getScalarValue(text, event);
}

/** Parses with js-yaml. Returns nothing for a file that it refuses, or that has directives or unusual tags. */
export function parseFast(source: Source): YamlNode[] | undefined {
  const events = eventsOf(source);
  if (!events) return undefined;
  const { text } = source;
  const documents: YamlNode[] = [];
  const parents: YamlNode[][] = [];
  const anchors = new Map<string, ValueNode>();
  let siblings = documents;
  let lastStart = 0;

  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) {
      if (event.directives.length > 0) return undefined;
      anchors.clear();
      parents.push(siblings);
      continue;
    }
    if (event.type === EVENT_ID.POP) {
      siblings = parents.pop()!;
      continue;
    }
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const target = anchors.get(anchor!);
      if (!target) return undefined;
      siblings.push({ kind: "alias", start: (lastStart = event.anchorStart - 1), target });
      continue;
    }
    const tag = event.tagStart < 0 ? undefined : text.slice(event.tagStart, event.tagEnd);
    if (tag !== undefined && !/^!!?\w*$/.test(tag)) return undefined;
    let node: ValueNode;
    if (event.type === EVENT_ID.SCALAR) {
      const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
      if (event.valueStart >= 0) lastStart = event.valueStart - (quoted ? 1 : 0);
      else if (tag !== undefined) lastStart = event.tagStart;
      const plain = event.style === SCALAR_STYLE.PLAIN;
      node = { kind: "scalar", start: lastStart, tag, anchor, text: scalarText(text, event), plain };
      siblings.push(node);
    } else {
      const items: YamlNode[] = [];
      lastStart = event.start;
      node = { kind: event.type === EVENT_ID.MAPPING ? "mapping" : "list", start: lastStart, tag, anchor, items };
      siblings.push(node);
      parents.push(siblings);
      siblings = items;
    }
    if (anchor !== undefined) anchors.set(anchor, node);
  }
  return documents;
}
