import Module, { findSourceMap } from "node:module";

interface Support {
  enabled: boolean;
  nodeModules: boolean;
  generatedCode: boolean;
}

/** Since Node 22.14. */
const { getSourceMapsSupport, setSourceMapsSupport } = Module as {
  getSourceMapsSupport?(): Support;
  setSourceMapsSupport?(enabled: boolean, options: Partial<Support>): void;
};

/** Has Node apply source maps to stack traces. The maps of packages cost time to read, and are left out if possible. */
export class SourceMaps {
  readonly #before = getSourceMapsSupport?.();
  readonly #wasEnabled = process.sourceMapsEnabled;

  enable(inPackages: boolean): void {
    if (!setSourceMapsSupport) return process.setSourceMapsEnabled(true);
    const now = getSourceMapsSupport!();
    setSourceMapsSupport(true, { ...now, nodeModules: inPackages || (now.enabled && now.nodeModules) });
  }

  restore(): void {
    if (this.#before) setSourceMapsSupport!(this.#before.enabled, this.#before);
    else process.setSourceMapsEnabled(this.#wasEnabled);
  }
}

/** For a name that a module does not export, Node puts the place above the message, and no frame below it. */
export function addPlaceOfLinkError(error: unknown): void {
  if (!(error instanceof SyntaxError)) return;
  const [, url, line] = /^(file:.*):(\d+)\n/.exec(error.stack ?? "") ?? [];
  if (url === undefined) return;
  const entry = findSourceMap(url)?.findEntry(Number(line) - 1, 0);
  const sourceLine = entry && "originalLine" in entry ? entry.originalLine + 1 : line;
  error.stack = `SyntaxError: ${error.message}\n    at ${url}:${sourceLine}:1`;
}
