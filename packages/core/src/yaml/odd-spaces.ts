// Text pasted from a web page or a chat brings spaces that YAML takes for letters. Left alone, they turn
// indentation into part of a key and numbers into text, without any syntax error.
import type { Source } from "./source.ts";
import type { YamlNode } from "./tree.ts";

export const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000]/;
export const ODD_SPACE_HINT = "Retype the non-breaking space as a plain one, or quote the text if it is meant.";

const MISPLACED = new RegExp(`(?<=^-?|:)${ODD_SPACE.source}|${ODD_SPACE.source}$`);

function check(source: Source, node: YamlNode): void {
  if (node.kind === "alias") return;
  if (node.kind !== "scalar") return node.items.forEach((item) => check(source, item));
  const match = node.plain ? MISPLACED.exec(node.text) : null;
  if (!match) return;
  const code = match[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const message = `A non-breaking or unusual space (U+${code}) stands where YAML needs a plain space.`;
  throw source.error(source.text.indexOf(match[0], node.start + match.index), message, ODD_SPACE_HINT);
}

export function refuseOddSpaces(source: Source, documents: YamlNode[]): void {
  if (ODD_SPACE.test(source.text)) for (const document of documents) check(source, document);
}
