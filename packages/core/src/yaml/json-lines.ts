import { messageOf } from "../text/wording.ts";
import { markdownFenceError } from "./markdown-fence.ts";
import { parseYaml } from "./parse.ts";
import { LimitError, ReadError, Source } from "./source.ts";
import type { ListNode, YamlNode } from "./tree.ts";

const HINT = "Each line must be one whole JSON value, with no comma after it. For other JSON, name the file .json.";

function moveBy(node: YamlNode, distance: number): void {
  node.start += distance;
  if (node.kind === "list" || node.kind === "mapping") for (const item of node.items) moveBy(item, distance);
}

/** YAML would take a line that was cut off or is no JSON at all for text, so JSON's own parser judges it first. */
function checkIsJson(source: Source, text: string, offset: number): void {
  try {
    JSON.parse(text);
  } catch (error) {
    const position = Number(/ at position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    const reason = messageOf(error).replace(/( in JSON)? at position \d+.*|, (\.\.\.)?".* is not valid JSON$/s, "");
    throw markdownFenceError(source) ?? source.error(offset + position, `This line is not JSON: ${reason}.`, HINT);
  }
}

/** As YAML, because that keeps big integers exact and tells where each value is. */
function parseLine(source: Source, text: string, offset: number): YamlNode {
  checkIsJson(source, text, offset);
  try {
    const node = parseYaml(new Source(source.file, text))[0]!;
    moveBy(node, offset);
    return node;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const { message, hint = HINT } = error.problem;
    throw error instanceof LimitError ? source.limit(offset, message, hint) : source.error(offset, message, hint);
  }
}

/** A list with an item for each line that is not blank. */
export function parseJsonLines(source: Source): ListNode {
  const items: YamlNode[] = [];
  for (let line = 1; source.startOf(line) < source.text.length; line++) {
    const whole = source.lineText(line);
    // This also drops the byte-order marks of files that were joined end to end.
    const text = whole.trim();
    if (text !== "") items.push(parseLine(source, text, source.startOf(line) + whole.indexOf(text[0]!)));
  }
  return { kind: "list", start: 0, tag: undefined, anchor: undefined, items };
}
