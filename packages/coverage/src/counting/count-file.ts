// A file's statements, branches and functions are taken from its source, never from the code that ran. So they are
// the same however it was compiled, or if it never loaded, and what a compiler or our loader adds is not counted.
import type { Profiler } from "node:inspector";
import { pathToFileURL } from "node:url";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { parse, type AnyNode, type Options, type Program } from "acorn";
import { convert } from "ast-v8-to-istanbul";
import { walk } from "estree-walker";
import type { FileCoverageData } from "istanbul-lib-coverage";
import type { Position } from "./lines.ts";
import type { CountAt } from "./source-counts.ts";

/** A source as JavaScript that can be parsed. It has a map unless it is the source itself. */
export interface PlainCode {
  code: string;
  mappings?: string;
}

export function parseCode(code: string): Program {
  const options: Options = { ecmaVersion: "latest", locations: true, allowHashBang: true };
  try {
    return parse(code, { ...options, sourceType: "module" });
  } catch {
    return parse(code, { ...options, allowReturnOutsideFunction: true, allowImportExportEverywhere: true });
  }
}

/** The node whose place tells how often this one ran. Compilers disagree on where a function starts, with `export`. */
function witnessOf(node: AnyNode): AnyNode {
  if (node.type !== "FunctionDeclaration" && node.type !== "FunctionExpression") return node;
  const first = node.body.body.find(({ type }) => type !== "FunctionDeclaration" && type !== "ClassDeclaration");
  return first ?? node.params[0] ?? node.body;
}

/** Counts in V8's form for the plain code, as if that had run: each stretch from one node's start to the next. */
function countsOfNodes(program: Program, countOf: (node: AnyNode) => number): Profiler.FunctionCoverage[] {
  const byStart = new Map<number, number>();
  walk(program as never, {
    enter(entered) {
      const node = entered as unknown as AnyNode;
      if (node.type === "Program" || byStart.has(node.start)) return;
      // A method is counted at the start of its key.
      const isMethod = node.type === "Property" && (node.method || node.kind !== "init");
      byStart.set(node.start, countOf(witnessOf(isMethod ? node.value : node)));
    },
  });
  const starts = [...byStart.keys()].toSorted((a, b) => a - b);
  const ranges = starts.map((start, at) => ({
    startOffset: start,
    endOffset: starts[at + 1] ?? program.end,
    count: byStart.get(start)!,
  }));
  return [{ functionName: "", isBlockCoverage: true, ranges }];
}

/** What TypeScript writes to apply decorators: `__decorate(…)`, `A = __decorate(…)` and `let A = class A {}`. */
function appliesDecorators(node: AnyNode): boolean {
  switch (node.type) {
    case "ExpressionStatement":
      return appliesDecorators(node.expression);
    case "AssignmentExpression":
      return appliesDecorators(node.right);
    case "CallExpression":
      return node.callee.type === "Identifier" && node.callee.name === "__decorate";
    case "VariableDeclarator":
      return node.init?.type === "ClassExpression" && node.id.type === "Identifier" && node.id.name === node.init.id?.name;
    default:
      return false;
  }
}

/** Gives nothing for a file that a comment excludes. */
export async function countFile(
  path: string,
  source: string,
  { code, mappings }: PlainCode,
  countAt: CountAt,
): Promise<FileCoverageData | undefined> {
  const url = pathToFileURL(path).href;
  const program = parseCode(code);
  const map = { version: 3 as const, names: [], sources: [url], sourcesContent: [source], mappings: mappings ?? "" };
  const traced = mappings === undefined ? undefined : new TraceMap(map);

  function countOf(node: AnyNode): number {
    const start: Position = node.loc!.start;
    if (!traced) return countAt(start);
    const { line, column } = originalPositionFor(traced, start);
    return line === null ? 0 : countAt({ line, column });
  }

  const converted = await convert<AnyNode, Program>({
    // The library would follow a comment that names a map, and ours is the only one that fits.
    code: code.replaceAll("sourceMappingURL", "sourceMapping___"),
    ast: program,
    sourceMap: traced && map,
    coverage: { url, functions: countsOfNodes(program, countOf) },
    ignoreNode: (node, type) => traced !== undefined && type === "statement" && appliesDecorators(node),
  });
  const [data] = Object.values(converted) as FileCoverageData[];
  if (!data) return undefined;
  const { statementMap, fnMap, branchMap, s, f, b } = data;
  // An `if` without an `else` is counted by a subtraction, which a throw in its condition can take below zero.
  for (const [key, counts] of Object.entries(b)) b[key] = counts.map((count) => Math.max(count, 0));
  return { path, statementMap, fnMap, branchMap, s, f, b };
}
