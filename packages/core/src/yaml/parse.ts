import { offsetPastLimit } from "./count-values.ts";
import { refuseOddSpaces } from "./odd-spaces.ts";
import { parseFast } from "./parse-fast.ts";
import { parseFull } from "./parse-full.ts";
import type { Source } from "./source.ts";
import { MAX_VALUES, isEmpty, tooMany, type YamlNode } from "./tree.ts";

/** The root of each document that holds anything. Throws a `ReadError` for bad syntax. */
export function parseYaml(source: Source): YamlNode[] {
  const excess = offsetPastLimit(source.text, MAX_VALUES);
  if (excess !== undefined) throw tooMany(source, excess);
  const documents = (parseFast(source) ?? parseFull(source)).filter((document) => !isEmpty(document));
  refuseOddSpaces(source, documents);
  return documents;
}
