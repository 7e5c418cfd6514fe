// Answers "how often did this place in the source run?" for one form in which a file ran.
import { readFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { fileURLToPath, pathToFileURL } from "node:url";
import { AnyMap, eachMapping, type TraceMap } from "@jridgewell/trace-mapping";
import { realPath } from "@yamlsuite/project/files";
import type { Execution } from "../recording/executions.ts";
import { Lines, type Position } from "./lines.ts";

export type CountAt = (position: Position) => number;

/** A file that the code was made from, or the code's own file. */
export interface Origin {
  path: string;
  /** Whether the code that ran was made from this text. Where that cannot be known, it is assumed. */
  fits(source: string): boolean;
  countAt: CountAt;
}

/** The count of each character. Ranges nest, and the innermost decides. */
function countsByOffset(code: string, counts: Profiler.ScriptCoverage | undefined): Uint32Array {
  const ranges = counts?.functions.flatMap((each) => each.ranges) ?? [];
  const byOffset = new Uint32Array(code.length);
  ranges.sort((a, b) => b.endOffset - b.startOffset - (a.endOffset - a.startOffset));
  for (const { startOffset, endOffset, count } of ranges) byOffset.fill(count, startOffset, endOffset);
  return byOffset;
}

/** The counts are laid out only when first asked for, since most scripts that ran are not measured. */
function countInCode({ code, counts }: Execution): CountAt {
  let lines: Lines | undefined;
  let byOffset: Uint32Array | undefined;
  return (position) => {
    lines ??= new Lines(code);
    byOffset ??= countsByOffset(code, counts);
    return byOffset[lines.offsetOf(position)] ?? 0;
  };
}

function readMap({ path, sourceMapURL }: Execution): TraceMap | undefined {
  if (sourceMapURL === undefined) return undefined;
  try {
    const [, encoding, data] = /^data:[^,]*?(;base64)?,(.*)$/s.exec(sourceMapURL) ?? [];
    if (data !== undefined) {
      const json = encoding ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
      return new AnyMap(json, pathToFileURL(path).href);
    }
    const url = new URL(sourceMapURL, pathToFileURL(path));
    return new AnyMap(readFileSync(url, "utf8"), url.href);
  } catch {
    // Packages often ship the comment without the map.
    return undefined;
  }
}

function pathOfSource(url: string): string | undefined {
  try {
    return realPath(fileURLToPath(url));
  } catch {
    return undefined;
  }
}

const linesOf = (text: string): string[] => text.replace(/^\ufeff/, "").split(/\r?\n/);

/** Without a map, code can be counted if all stands where it does in the source, as after Node has blanked out types. */
function keepsPositions(code: string, source: string): boolean {
  const ran = linesOf(code);
  // Our loader may spell out what an import names, and add to the end.
  return linesOf(source.trimEnd()).every(
    (line, at, all) =>
      ran[at]?.length === line.length ||
      (ran[at] !== undefined && /\b(from|import)\s*["']/.test(line)) ||
      (at === all.length - 1 && (ran[at]?.length ?? 0) > line.length),
  );
}

/** For each line of a source, and each column in it that is mapped, the places in the code. */
type Places = Map<number, Map<number, Position[]>>;

function placesBySource(map: TraceMap): Map<string, Places> {
  const bySource = new Map<string, Places>(map.resolvedSources.map((url) => [url, new Map()]));
  eachMapping(map, ({ source, originalLine, originalColumn, generatedLine, generatedColumn }) => {
    if (source === null) return;
    const places = bySource.get(source)!;
    const columns = places.get(originalLine) ?? new Map<number, Position[]>();
    const place = { line: generatedLine, column: generatedColumn };
    places.set(originalLine, columns.set(originalColumn, [...(columns.get(originalColumn) ?? []), place]));
  });
  return bySource;
}

/** Compilers differ in what they map. A place that is not mapped goes with the next on its line, or else the last. */
function nearestPlaces(places: Places, { line, column }: Position): Position[] {
  const columns = places.get(line);
  if (!columns) return [];
  if (columns.has(column)) return columns.get(column)!;
  const sorted = [...columns.keys()].toSorted((a, b) => a - b);
  return columns.get(sorted.find((each) => each > column) ?? sorted.at(-1)!)!;
}

export function originsOf(execution: Execution): Origin[] {
  const inCode = countInCode(execution);
  const map = readMap(execution);
  if (!map)
    return [{ path: execution.path, fits: (source) => keepsPositions(execution.code, source), countAt: inCode }];

  const bySource = placesBySource(map);
  return map.resolvedSources.flatMap((url, at): Origin[] => {
    const path = pathOfSource(url);
    if (path === undefined) return [];
    const content = map.sourcesContent?.[at];
    const fits = (source: string): boolean => !content || linesOf(content).join("\n") === linesOf(source).join("\n");
    function countAt(position: Position): number {
      // A compiler may map code of its own to the same place, as with `exports.f = f`. That runs when `f` does not.
      const counts = nearestPlaces(bySource.get(url)!, position).map(inCode);
      return counts.length > 0 ? Math.min(...counts) : 0;
    }
    return [{ path, fits, countAt }];
  });
}
