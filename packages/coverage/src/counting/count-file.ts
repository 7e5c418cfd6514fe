// A file's statements, branches and functions are taken from its source, never from the code that ran. So they are
// the same however it was compiled, or if it never loaded, and what a compiler or our loader adds is not counted.
import type { Profiler } from "node:inspector";
import { pathToFileURL } from "node:url";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { parse, type AnyNode, type Function as FunctionNode, type Options, type Program } from "acorn";
import { convert } from "ast-v8-to-istanbul";
import type { FileCoverageData } from "istanbul-lib-coverage";
import { generatedNodes } from "./generated-nodes.ts";
import type { Position } from "./lines.ts";
import type { CountAt } from "./source-counts.ts";
import { visitNodes } from "./visit-nodes.ts";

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

const isFunction = (node: AnyNode): node is FunctionNode & AnyNode =>
  node.type === "FunctionDeclaration" || node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression";

/**
 * The node whose place tells how often this one ran. For a function that is something inside it, since compilers map
 * its start to what they write before it, such as an export.
 */
function witnessOf(node: AnyNode): AnyNode {
  if (!isFunction(node)) return node;
  const inside: AnyNode[] = node.body.type === "BlockStatement" ? node.body.body : [node.body];
  const first = inside.find((each) => !isFunction(each) && each.type !== "ClassDeclaration");
  return first ?? node.params[0] ?? (isFunction(node.body) ? node : node.body);
}

/** Counts in V8's form for the plain code, as if that had run: each stretch from one node's start to the next. */
function countsOfNodes(program: Program, countOf: (node: AnyNode) => number): Profiler.FunctionCoverage[] {
  const byStart = new Map<number, number>();
  visitNodes(program, (node) => {
    if (node.type === "Program" || byStart.has(node.start)) return;
    // A method is counted at the start of its key.
    const isMethod = node.type === "Property" && (node.method || node.kind !== "init");
    byStart.set(node.start, countOf(witnessOf(isMethod ? node.value : node)));
  });
  const starts = [...byStart.keys()].toSorted((a, b) => a - b);
  const ranges = starts.map((start, at) => ({
    startOffset: start,
    endOffset: starts[at + 1] ?? program.end,
    count: byStart.get(start)!,
  }));
  return [{ functionName: "", isBlockCoverage: true, ranges }];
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
  const generated = traced ? generatedNodes(program) : new Set<AnyNode>();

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
    ignoreNode: (node) => generated.has(node),
  });
  const [data] = Object.values(converted) as FileCoverageData[];
  if (!data) return undefined;
  const { statementMap, fnMap, branchMap, s, f, b } = data;
  // An `if` without an `else` is counted by a subtraction, which a throw in its condition can take below zero.
  for (const [key, counts] of Object.entries(b)) b[key] = counts.map((count) => Math.max(count, 0));
  return { path, statementMap, fnMap, branchMap, s, f, b };
}
