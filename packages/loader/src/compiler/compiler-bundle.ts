// Bundled apart with TypeScript itself, and loaded only on a cache miss.
import { initSync, parse } from "cjs-module-lexer";
import type { DetectedExports } from "./facts.ts";

export { compile } from "./compile.ts";
export { plainCode } from "./plain-code.ts";
export { readFacts } from "./read-facts.ts";

/** With the lexer that Node uses. It gives nothing for an ES module. */
export function detectExports(code: string): DetectedExports | undefined {
  initSync();
  try {
    const { exports, reexports } = parse(code);
    return { exports, reexports };
  } catch {
    return undefined;
  }
}
