import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { parseFast } from "../src/yaml/parse-fast.ts";
import { parseFull } from "../src/yaml/parse-full.ts";
import { Source } from "../src/yaml/source.ts";

/** What the reader uses of a node. */
function meaning(node) {
  if (node.kind === "alias") return { alias: node.target.anchor };
  const { kind, tag, anchor, text, plain, items } = node;
  return { kind, tag, anchor, text, plain, items: items?.map(meaning) };
}

function full(source) {
  try {
    return parseFull(source);
  } catch {
    return undefined;
  }
}

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."ab01 \n\t:-#'\"\\[]{},&*!|>%é😀") }),
  fc.constantFrom("yes", "010", "~", "1e3", "<<", "word ".repeat(30)),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.integer(),
    fc.constant(null),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(text, tie("value"), { maxKeys: 4 }),
  ),
}));
const style = fc.record({
  collectionStyle: fc.constantFrom("any", "flow"),
  defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_LITERAL", "BLOCK_FOLDED"),
  defaultKeyType: fc.constant("PLAIN"),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 30),
});
const document = fc
  .tuple(value, value, style)
  .map(([shared, other, options]) => stringify({ first: shared, other, again: shared }, options as object));

/** A typing slip: one character put in or taken out. */
const damaged = fc.tuple(document, fc.nat(), fc.constantFrom("", ..." \n:-#'\"[]{},")).map(([whole, at, put]) => {
  const characters = [...whole];
  return characters.toSpliced(at % characters.length, put ? 0 : 1, put).join("");
});

test.each([
  ["generated documents", document, 1000],
  ["documents with a typing slip", damaged, 300],
])("where both parsers accept %s, they read the same", (_name, arbitrary, least) => {
  let compared = 0;
  const property = fc.property(arbitrary, (yaml) => {
    const source = new Source("a.yml", yaml);
    const [fast, authority] = [parseFast(source), full(source)];
    if (!fast || !authority) return;
    compared++;
    expect(fast.map(meaning)).toEqual(authority.map(meaning));
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
  expect(compared).toBeGreaterThan(least);
});

test.each([
  ['"x\\\n\n  z"', "x\nz"],
  ['"x \\\n \n\n  z"', "x \n\nz"],
  ['"x\\\n  z"', "xz"],
  ['"x\\\\\n\n  z"', "x\\\nz"],
])("both parsers read the line ends in %j as the specification does", (quoted, expected) => {
  const source = new Source("a.yml", `- ${quoted}\n`);
  for (const parse of [parseFast, parseFull]) expect(meaning(parse(source)[0]).items[0].text).toBe(expected);
});
