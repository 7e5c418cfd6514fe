import { itemsUnder, matcherOf, type Expectation, type Matcher } from "../model/expectation.ts";
import { FOLDED_LINES, hasFoldedLines } from "../values/context.ts";
import { stateOf } from "../values/instances.ts";
import { printText } from "../values/print-value.ts";
import { diffInAnyOrder, judgeInAnyOrder } from "./any-order.ts";
import { canBeAsked } from "./named-keys.ts";
import { misuse, type MatcherDefinition, type Walk } from "./definition.ts";

/** A list of references is the only way to write one after this tag, so such a list is looked for in text too. */
type AlsoInText = boolean;

function textOf(part: Expectation): string | undefined {
  if (part.kind === "filled") return textOf(part.part);
  if (part.kind !== "value" || part.value === "" || typeof part.value === "object") return undefined;
  return part.digits ?? String(part.value);
}

function judgeText(matcher: Matcher<AlsoInText>, text: string, walk: Walk): boolean | void {
  const pieces = (matcher.inner?.kind === "value" ? [matcher.inner] : itemsUnder(matcher)).map(textOf);
  if (pieces.some((piece) => piece?.includes("\r")) && hasFoldedLines(text, walk.context))
    return walk.doesNotApply(FOLDED_LINES);
  if (pieces.every((piece) => piece !== undefined)) return pieces.every((piece) => text.includes(piece));
  walk.doesNotApply("Only a text that is not empty, a number or a boolean can be looked for in it.");
}

export const contains: MatcherDefinition<AlsoInText> = {
  tag: "contains",
  summary: "Text that holds this text, a list that has these items, or a mapping that has these keys and values",
  example: "!contains text, !contains [item] or !contains {key: 1}",
  seesInstances: true,
  wraps: true,
  looksAt: ({ inner }) => (inner?.kind === "mapping" ? "properties" : "text"),
  appliesTo({ inner, argument: alsoInText }) {
    if (inner?.kind === "mapping") return ["object", "array", "bytes", "date"];
    return inner?.kind === "list" && !alsoInText ? ["array"] : ["string", "array"];
  },
  read(written) {
    const inner: Expectation =
      written.text === undefined ? written.expectation() : { kind: "value", value: written.text };
    const members = inner.kind === "mapping" ? inner.entries : inner.kind === "list" && inner.items;
    // An empty part is in everything, so the check could never fail.
    if (written.text === "" || (members && members.length === 0)) throw misuse(contains);
    return matcherOf("contains", written.isListOfReferences(), inner);
  },
  view({ inner }, value, context) {
    if (inner?.kind !== "mapping" || !canBeAsked(inner, value)) return undefined;
    return { expected: { open: "more", ...inner }, value, context };
  },
  judge(matcher, value, walk) {
    const { inner } = matcher;
    const state = stateOf(value);
    if (!inner || inner.kind === "mapping")
      return walk.doesNotApply(
        Array.isArray(state) ? "To look for an item, write !contains [!like {key: value}]." : undefined,
      );
    if (typeof state === "string") return judgeText(matcher, state, walk);
    const items = state as unknown[];
    if (inner.kind === "list") return judgeInAnyOrder(inner.items, items, false, walk);
    // A list that has the text as an item holds it in any reading. Of other lists, it is unclear what is asked.
    if (items.some((item, at) => walk.ask(inner, item, at).answer === "holds")) return true;
    const text = textOf(inner) ?? "";
    const written = /^[\w.-]+$/.test(text) ? text : printText(text);
    walk.doesNotApply(`Write !contains [${written}] for an item, or !contains [!contains ${written}] for text in one.`);
  },
  diff(matcher, value, differ) {
    const isOfItems = matcher.inner?.kind === "list" && Array.isArray(value);
    return isOfItems ? diffInAnyOrder(itemsUnder(matcher), value, false, differ) : undefined;
  },
};
