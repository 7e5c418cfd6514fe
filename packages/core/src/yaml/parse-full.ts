import { CST, isAlias, isMap, isPair, isScalar, isSeq, parseAllDocuments, visit } from "yaml";
import type { Document, Scalar, YAMLError } from "yaml";
import { didYouMean } from "../text/nearest.ts";
import { spellOutEscapedBreaks } from "./escaped-breaks.ts";
import { markdownFenceError } from "./markdown-fence.ts";
import { ODD_SPACE, ODD_SPACE_HINT } from "./odd-spaces.ts";
import type { ReadError, Source } from "./source.ts";
import { tooDeep, type ValueNode, type YamlNode } from "./tree.ts";

const QUOTE_IT = 'Check the indentation. A value that holds ": " or " #" needs quotes around it.';

const HINTS: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "Indent with spaces: YAML does not allow tabs here.",
  BAD_INDENT: "Line up the keys of a mapping and the dashes of a list, and close every [ and {.",
  MISSING_CHAR: "Look for a missing quote, bracket, comma or colon, here or just above.",
  BAD_DQ_ESCAPE: "Use single quotes, or double the backslash.",
  ALIAS_PROPS: "Put quotes around a value that starts with *, such as a glob.",
  BAD_SCALAR_START: "Put quotes around the value.",
};

/** The parser notices an unclosed quote only where the text ends, which may be many lines on. */
function unclosedQuoteError(source: Source, error: YAMLError, documents: Document[]): ReadError | undefined {
  if (error.code !== "MISSING_CHAR" || !error.message.includes("quote")) return undefined;
  let opening: number | undefined;
  for (const document of documents) {
    visit(document, {
      Scalar(_key, { type, range }) {
        if (type?.startsWith("QUOTE") && range?.[1] === error.pos[0]) opening = range[0];
      },
    });
  }
  if (opening === undefined) return undefined;
  const hint = "Close it. If the text goes on for several lines, indent them further than its key.";
  return source.error(opening, "Invalid YAML: the quote that opens here is not closed.", hint);
}

function syntaxError(source: Source, error: YAMLError): ReadError {
  // An unclosed bracket is noticed at the very end, where there is no line to show.
  const offset = Math.max(0, Math.min(error.pos[0], source.text.trimEnd().length));
  if (error.code === "RESOURCE_EXHAUSTION") return tooDeep(source, offset);
  const line = source.lineAt(offset);
  const nearby = source.text.slice(source.startOf(line), source.startOf(line + 2));
  const hint = ODD_SPACE.test(nearby) ? ODD_SPACE_HINT : (HINTS[error.code] ?? QUOTE_IT);
  return source.error(offset, `Invalid YAML: ${error.message}`, hint);
}

/** Documents as the `yaml` library sees them. Its own key check and alias look-up are quadratic, and stay unused. */
export function parseDocuments(source: Source): Document.Parsed[] {
  const options = { schema: "failsafe", uniqueKeys: false, resolveKnownTags: false, prettyErrors: false } as const;
  const documents = parseAllDocuments(source.text, options);
  const [error] = "empty" in documents ? documents.errors : documents.flatMap((document) => document.errors);
  if (!error) return documents;
  throw markdownFenceError(source) ?? unclosedQuoteError(source, error, documents) ?? syntaxError(source, error);
}

function scalarText(source: Source, node: Scalar): string {
  if (node.type === "QUOTE_DOUBLE") {
    const spelled = spellOutEscapedBreaks(source.text.slice(node.range![0], node.range![1]));
    if (spelled !== undefined) {
      return CST.resolveAsScalar({ type: "double-quoted-scalar", offset: 0, indent: 0, source: spelled }).value;
    }
  }
  return node.source ?? "";
}

function convert(source: Source, anchors: Map<string, ValueNode>, node: unknown, near: number): YamlNode {
  if (isAlias(node)) {
    const start = node.range![0];
    const target = anchors.get(node.source);
    if (target) return { kind: "alias", start, target };
    const hint =
      didYouMean(node.source, anchors.keys()) ?? `Define &${node.source} above this line, or quote the value.`;
    throw source.error(start, `The alias *${node.source} has no anchor.`, hint);
  }
  if (!isScalar(node) && !isMap(node) && !isSeq(node)) {
    return { kind: "scalar", start: near, tag: undefined, anchor: undefined, text: "", plain: true };
  }
  const base = { start: node.range![0], tag: node.tag?.replace("tag:yaml.org,2002:", "!!"), anchor: node.anchor };
  if (isScalar(node)) {
    const scalar: ValueNode = { kind: "scalar", ...base, text: scalarText(source, node), plain: node.type === "PLAIN" };
    if (scalar.plain && scalar.text === "" && scalar.tag === undefined) scalar.start = near;
    if (base.anchor !== undefined) anchors.set(base.anchor, scalar);
    return scalar;
  }
  const items: YamlNode[] = [];
  const collection: ValueNode = { kind: isMap(node) ? "mapping" : "list", ...base, items };
  if (base.anchor !== undefined) anchors.set(base.anchor, collection);
  for (const item of node.items) {
    for (const child of isPair(item) ? [item.key, item.value] : [item]) {
      items.push(convert(source, anchors, child, items.at(-1)?.start ?? base.start));
    }
  }
  return collection;
}

/** Parses with `yaml`, which is the authority on what is valid and words the syntax errors. */
export function parseFull(source: Source): YamlNode[] {
  return parseDocuments(source).map((document) => convert(source, new Map(), document.contents, document.range[0]));
}
