import { isMap, isSeq, type Node, type YAMLMap } from "yaml";
import { HOLDS_SECRET } from "../expect/writable.ts";
import type { DataPath, TestCase } from "../model/test-case.ts";
import { parseTestFile } from "../read/parse-test-file.ts";
import type { ReadOptions } from "../read/read-state.ts";
import { Masker } from "../secrets/masker.ts";
import { decodeExactly, encodeText } from "../text/decode.ts";
import { parseDocuments } from "../yaml/parse-full.ts";
import { Source } from "../yaml/source.ts";
import { EditPlanner, Refusal, keyOf, refuseShared, type Edit, type NodePair } from "./edits.ts";
import { expectationOf, isOfSetup, readsBack, targetOf, type Update } from "./read-back.ts";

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

/** The mapping that holds the case's own `key`. */
function ownerOf(row: Row | undefined, { each }: TestCase, key: string): YAMLMap {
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
    if (!entry || !pairOf(entry, key)) throw new Refusal("it is shared by the cases of an $each");
    owner = entry;
  }
  if (pairOf(owner, key)) return owner as YAMLMap;
  throw new Refusal(pairOf(owner, "<<") ? "it is shared through an anchor" : "it is shared through $defaults");
}

function stepAt(owner: YAMLMap, path: DataPath): YAMLMap {
  let node: Node | null | undefined = owner;
  for (const key of path) {
    node = isSeq(node) ? (node.items[key as number] as Node) : pairOf(node, String(key))?.value;
    if (node) refuseShared(node);
  }
  if (!pairOf(node, "$expect")) throw new Refusal("it is shared through an anchor");
  return node as YAMLMap;
}

/** The mapping that holds the `$expect` to be rewritten. */
function mappingOf(row: Row | undefined, { testCase, step = [] }: Update): YAMLMap {
  const owner = row && isOfSetup(step) ? row.document : ownerOf(row, testCase, String(step[0] ?? "$expect"));
  return stepAt(owner, step);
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
  const before = parseTestFile(text, file, options);
  const masker = new Masker(before.secrets);
  const targets = new Set<string>();

  for (const update of updates) {
    const { testCase, revised } = update;
    try {
      const owner = mappingOf(rows[testCase.row], update);
      // Each worker runs a document's set-up for itself.
      if (isOfSetup(update.step ?? []) && targets.has(targetOf(update))) continue;
      const planner = new EditPlanner(parsable, eol);
      planner.revisePair(owner, pairOf(owner, "$expect")!, expectationOf(update)!, revised);
      if (planner.edits.some((edit) => masker.text(edit.text) !== edit.text)) throw new Refusal(HOLDS_SECRET);
      targets.add(targetOf(update));
      planned.set(update, planner.edits);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.set(update, error.message);
    }
  }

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
