import { isDeepStrictEqual } from "node:util";
import { isMap, isSeq, type Node, type YAMLMap } from "yaml";
import type { Expectation, TestCase } from "../model/test-case.ts";
import { parseTestFile, type ParsedTestFile } from "../read/parse-test-file.ts";
import type { ReadOptions } from "../read/read-state.ts";
import { decodeExactly, encodeText } from "../text/decode.ts";
import { parseDocuments } from "../yaml/parse-full.ts";
import { Source } from "../yaml/source.ts";
import { EditPlanner, Refusal, keyOf, refuseShared, type Edit, type NodePair } from "./edits.ts";

export interface Update {
  testCase: TestCase;
  revised: Expectation;
}

export interface UpdatedFile {
  content: Uint8Array;
  /** For each update that was left out, why. */
  refusals: Map<Update, string>;
}

interface Row {
  item: Node;
  document: YAMLMap;
}

function pairOf(node: unknown, key: string): NodePair | undefined {
  return isMap(node) ? (node.items as NodePair[]).find((pair) => keyOf(pair) === key) : undefined;
}

/** Rows in the order that the reader counts them, as far as this file spells them out. */
function rowsOf(text: string): Row[] {
  const rows: Row[] = [];
  for (const { contents: document } of parseDocuments(new Source("", text))) {
    if (!isMap(document)) continue;
    for (const pair of document.items as NodePair[]) {
      if (keyOf(pair) !== "tests" || !pair.value) continue;
      const list = pair.value;
      if (isSeq(list)) for (const item of list.items as Node[]) rows.push({ item, document });
      else if (list.tag !== undefined || list.range![0] < list.range![1]) return rows;
    }
  }
  return rows;
}

/** The mapping that holds the case's own `$expect`. */
function ownerOf(row: Row | undefined, { each }: TestCase): YAMLMap {
  if (!row) throw new Refusal("its row comes from an alias or !include");
  refuseShared(row.item);
  const body = ((row.item as YAMLMap).items[0] as NodePair).value!;
  refuseShared(body);
  const defaults = pairOf(row.document, "$defaults")?.value;
  if (pairOf(body, "$matrix") ?? pairOf(defaults, "$matrix"))
    throw new Refusal("it is shared by the cases of a $matrix");
  let owner = body;
  if (each !== undefined) {
    const entries = pairOf(body, "$each")?.value;
    if (entries) refuseShared(entries);
    const entry = isSeq(entries) ? (entries.items[each] as Node) : undefined;
    if (entry) refuseShared(entry);
    if (!entry || !pairOf(entry, "$expect")) throw new Refusal("it is shared by the cases of an $each");
    owner = entry;
  }
  if (pairOf(owner, "$expect")) return owner as YAMLMap;
  throw new Refusal(pairOf(owner, "<<") ? "it is shared through an anchor" : "it is shared through $defaults");
}

function applyEdits(text: string, edits: Edit[]): string {
  let result = "";
  let cursor = 0;
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    result += text.slice(cursor, edit.from) + edit.text;
    cursor = Math.max(cursor, edit.to);
  }
  return result + text.slice(cursor);
}

/** Key order means nothing, and zero has no sign. */
function canonical(expected: Expectation | undefined): unknown {
  if (expected?.kind === "mapping") return new Map(expected.entries.map(([key, item]) => [key, canonical(item)]));
  if (expected?.kind === "list") return expected.items.map(canonical);
  if (expected?.kind === "contains") return { contains: canonical(expected.part) };
  return expected?.kind === "value" && expected.value === 0 ? 0 : expected;
}

/** Whether the new file says what the old one did, except for the updates. */
function readsBack(before: ParsedTestFile, after: ParsedTestFile, updates: Update[]): boolean {
  const revised = new Map(updates.map((update) => [update.testCase.name, update.revised]));
  const meaning = ({ name, data, controls }: TestCase, expect = controls?.expect): unknown => [
    name,
    data,
    { ...controls, expect: canonical(expect) },
  ];
  const wanted = before.cases.map((testCase) => meaning(testCase, revised.get(testCase.name)));
  return (
    after.problems.length <= before.problems.length &&
    isDeepStrictEqual(
      wanted,
      after.cases.map((each) => meaning(each)),
    )
  );
}

/** Rewrites `$expect` values in a file's bytes. The result is read back before it is trusted. */
export function updateExpectations(
  content: Uint8Array,
  file: string,
  updates: Update[],
  options: ReadOptions,
): UpdatedFile {
  const { text: whole, encoding } = decodeExactly(content);
  const mark = whole.startsWith("\ufeff") ? "\ufeff" : "";
  const text = whole.slice(mark.length);
  const eol = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  // The parser does not know a lone CR as a line end. Offsets stay the same.
  const parsable = text.replace(/\r(?!\n)/g, "\n");
  const rows = rowsOf(parsable);
  const refusals = new Map<Update, string>();
  const planned = new Map<Update, Edit[]>();

  for (const update of updates) {
    const { testCase, revised } = update;
    try {
      const owner = ownerOf(rows[testCase.row], testCase);
      const planner = new EditPlanner(parsable, eol);
      planner.revisePair(owner, pairOf(owner, "$expect")!, testCase.controls!.expect!, revised);
      planned.set(update, planner.edits);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.set(update, error.message);
    }
  }

  const before = parseTestFile(text, file, options);
  const rewrite = (chosen: Update[]): string =>
    applyEdits(
      text,
      chosen.flatMap((update) => planned.get(update)!),
    );
  function safe(chosen: Update[]): Update[] {
    if (chosen.length === 0 || readsBack(before, parseTestFile(rewrite(chosen), file, options), chosen)) return chosen;
    if (chosen.length > 1)
      return [...safe(chosen.slice(0, chosen.length >> 1)), ...safe(chosen.slice(chosen.length >> 1))];
    refusals.set(chosen[0]!, "the rewritten file would not read back the same");
    return [];
  }
  return { content: encodeText(mark + rewrite(safe([...planned.keys()])), encoding), refusals };
}
