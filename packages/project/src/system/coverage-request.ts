// How a run with `--coverage` reaches the processes that it starts: through their environment.
import { appendFileSync } from "node:fs";
import { join } from "node:path";

/** Holds a `CoverageRequest`, as JSON. */
export const COVERAGE_VARIABLE = "YAMLSUITE_COVERAGE";

/** In the request's folder. Each line is the absolute path of a file that a case has named. */
export const NAMED_FILES_LOG = "named-files.txt";

export interface CoverageRequest {
  /** A temporary folder, for this run alone. */
  folder: string;
  /** What `NODE_OPTIONS` must hold for a Node to be measured. */
  nodeOption: string;
}

export function coverageRequest(): CoverageRequest | undefined {
  const text = process.env[COVERAGE_VARIABLE];
  return text ? JSON.parse(text) : undefined;
}

/** Ours goes first, so that what the other options preload is measured too. */
export function withNodeOption(options: string | undefined, { nodeOption }: CoverageRequest): string {
  if (!options) return nodeOption;
  return options.includes(nodeOption) ? options : `${nodeOption} ${options}`;
}

const named = new Set<string>();

/** A file that a case names is code under test, whatever it is called. */
export function nameAsSource(path: string): void {
  const request = coverageRequest();
  if (!request || named.has(request.folder + path)) return;
  named.add(request.folder + path);
  appendFileSync(join(request.folder, NAMED_FILES_LOG), `${path}\n`);
}
