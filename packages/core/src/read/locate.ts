import type { DataPath, TestCase } from "../model/test-case.ts";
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

function rowsOf(source: Source): Row[] {
  const documents = parseYaml(source).filter((document) => document.kind === "mapping");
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

/** Finds the line of a value in a case. Only failures need this, so cases do not carry their positions. */
export class Locator {
  readonly #source: Source;
  readonly #rows: Row[] = [];

  constructor(text: string) {
    this.#source = new Source("", text);
    try {
      this.#rows = rowsOf(this.#source);
    } catch (error) {
      // The file was edited during the run. Failures then point at the row's first line.
      if (!(error instanceof ReadError)) throw error;
    }
  }

  /** The line of the deepest part of `path` that the file spells out. */
  lineOf({ row, each, line }: Pick<TestCase, "row" | "each" | "line">, path: DataPath): number {
    const { body, document } = this.#rows[row] ?? {};
    if (!body || !document || path.length === 0) return line;
    const eachPair = findPair(body, "$each");
    const entry = eachPair && each !== undefined ? step(eachPair[1], each)?.[1] : undefined;
    const layers = [findPair(body, "$matrix")?.[1], entry, body, findPair(document, "$defaults")?.[1]];
    let node = layers.find((layer) => layer && step(layer, path[0]!));
    let found = entry ?? eachPair?.[0];
    for (const key of path) {
      const next = node && step(node, key);
      if (!next) break;
      [found, node] = next;
    }
    return found ? this.#source.lineAt(found.start) : line;
  }
}
