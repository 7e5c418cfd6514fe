import type { DataPath, Origin, TestCase } from "../model/test-case.ts";
import { parseYaml } from "../yaml/parse.ts";
import { ReadError, Source } from "../yaml/source.ts";
import { findPair, resolve, type MappingNode, type YamlNode } from "../yaml/tree.ts";
import { testLists } from "./parse-test-file.ts";

type Row = { body: YamlNode | undefined; document: MappingNode };

function step(node: YamlNode, key: string | number): [at: YamlNode, value: YamlNode] | undefined {
  const value = resolve(node);
  if (value.kind !== "list") return findPair(node, String(key));
  const item = value.items[Number(key)];
  return item && [item, item];
}

function rowsOf(roots: YamlNode[]): Row[] {
  const documents = roots.filter((document) => document.kind === "mapping");
  return documents.flatMap((document) =>
    testLists(document).flatMap(([, list]) => {
      const rows = resolve(list);
      return (rows.kind === "list" ? rows.items.map(resolve) : []).map((item) => ({
        body: item.kind === "mapping" ? item.items[1] : undefined,
        document,
      }));
    }),
  );
}

/** The deepest part of `path` that `start` spells out. */
function follow(start: YamlNode | undefined, path: DataPath): YamlNode | undefined {
  let node = start;
  let found: YamlNode | undefined;
  for (const key of path) {
    const next = node && step(node, key);
    if (!next) break;
    [found, node] = next;
  }
  return found;
}

function mappingsByStart(nodes: YamlNode[], mappings = new Map<number, MappingNode>()): Map<number, MappingNode> {
  for (const node of nodes) {
    if (node.kind === "mapping") mappings.set(node.start, node);
    if (node.kind === "mapping" || node.kind === "list") mappingsByStart(node.items, mappings);
  }
  return mappings;
}

/** Finds the line of a value in a case. Only failures need this, so cases carry only where their rows start. */
export class Locator {
  readonly #source: Source;
  readonly #documents: YamlNode[] = [];
  #rows: Row[] | undefined;
  #mappings: Map<number, MappingNode> | undefined;

  constructor(text: string) {
    this.#source = new Source("", text);
    try {
      this.#documents = parseYaml(this.#source);
    } catch (error) {
      // The file was edited during the run. Failures then point at the row's first line.
      if (!(error instanceof ReadError)) throw error;
    }
  }

  /** In a test file: the line of the deepest part of `path` that the file spells out. */
  lineOf({ row, each, line }: Pick<TestCase, "row" | "each" | "line">, path: DataPath): number {
    this.#rows ??= rowsOf(this.#documents);
    const { body, document } = this.#rows[row] ?? {};
    if (!body || !document || path.length === 0) return line;
    const eachPair = findPair(body, "$each");
    const entry = eachPair && each !== undefined ? step(eachPair[1], each)?.[1] : undefined;
    const layers = [findPair(body, "$matrix")?.[1], entry, body, findPair(document, "$defaults")?.[1]];
    if (path[0] === "$setup" || path[0] === "$teardown") layers.unshift(document);
    const owner = layers.find((layer) => layer && step(layer, path[0]!));
    const found = follow(owner, path) ?? entry ?? eachPair?.[0];
    return found ? this.#source.lineAt(found.start) : line;
  }

  /** In the file of a failure's `step`: the line at fault. */
  lineInStep(step: Origin & { path: DataPath }): number {
    return this.lineInIncluded(step, "", step.path);
  }

  /** The same in an included file, whose row is a mapping of keys or a title with one under it. */
  lineInIncluded({ line, column }: Origin, title: string, path: DataPath): number {
    this.#mappings ??= mappingsByStart(this.#documents);
    const row = this.#mappings.get(this.#source.startOf(line) + column - 1);
    const found = follow(row, path) ?? follow(row && findPair(row, title)?.[1], path);
    return found ? this.#source.lineAt(found.start) : line;
  }
}
