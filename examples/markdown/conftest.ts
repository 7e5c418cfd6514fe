// Runs each `js` code block of the Markdown files as a test.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import type { CustomItem } from "yamlsuite";

export function collectFile(path: string): CustomItem[] | undefined {
  if (!path.endsWith(".md")) return undefined;
  const text = readFileSync(path, "utf8");
  return [...text.matchAll(/^```js\r?\n([^]*?)^```/gm)].map(({ 1: code, index }) => {
    const above = text.slice(0, index).split(/\r?\n/);
    return {
      name: above.findLast((line) => line.startsWith("#"))?.replace(/^#+ */, "") ?? "block",
      line: above.length,
      description: "a code block",
      run: () => compileFunction(code!, ["assert"], { filename: path, lineOffset: above.length })(assert),
    };
  });
}
