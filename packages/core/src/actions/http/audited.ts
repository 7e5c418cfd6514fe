// What `--audit` needs to know of requests and responses.
import type { Expectation } from "../../model/expectation.ts";
import type { Template } from "../../model/template.ts";
import { writtenText } from "../../references/syntax.ts";
import { allParts } from "../../expect/expectation-parts.ts";
import { stringifyExactly } from "../../values/exact-json.ts";
import type { HttpAction, HttpResult } from "./model.ts";

const ID_SEGMENT = /(?<=\/)(?:\d+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?=\/|$)/gi;
/** A scheme and a host, or a reference that stands for them. */
const ORIGIN = /^(?:[a-z]+:\/\/[^/]*|\{[^}]*\}(?=\/))/i;

/** The method and the path as written, with `{id}` for a segment that is a number or a UUID. */
export function subjectOfRequest(
  { method, url }: HttpAction,
  written: Template | undefined,
  mask: (text: string) => string,
): string {
  let text = url;
  if (written?.kind === "value") text = String(written.value);
  else if (written?.kind === "fill" && writtenText(written).includes("/")) text = writtenText(written);
  const path = mask(text)
    .replace(/[?#].*/s, "")
    .replace(ORIGIN, "");
  return `${method} ${(path.startsWith("/") ? path : `/${path}`).replace(ID_SEGMENT, "{id}")}`;
}

/** The usual ways to lay out JSON. The last is Python's. */
const LAYOUTS: ((body: unknown) => string)[] = [
  stringifyExactly,
  (body) => JSON.stringify(body, null, 2),
  (body) => JSON.stringify(body, null, 4),
  (body) => JSON.stringify(body, null, 1).replace(/,\n */g, ", ").replace(/\n */g, ""),
];

function checksOfText(expect: Expectation): Expectation[] {
  const entries = allParts(expect).flatMap((part) => (part.kind === "mapping" ? part.entries : []));
  return entries.filter(([key]) => /\btext\b/.test(key)).map(([, item]) => item);
}

/** The text follows the body, in the layout that the server used. In any other, only a check of all of it sees a change. */
export function withTextOfBody(changed: HttpResult, original: HttpResult, expect: Expectation): HttpResult {
  const checks = checksOfText(expect);
  if (changed.body === original.body || checks.length === 0) return changed;
  if (original.body === original.text) return { ...changed, text: String(changed.body) };
  const sent = original.text.trimEnd();
  for (const layout of LAYOUTS) {
    try {
      if (layout(original.body) === sent)
        return { ...changed, text: layout(changed.body) + original.text.slice(sent.length) };
    } catch {
      // It holds a number that only the first layout can write.
    }
  }
  const isCheckedWhole = checks.some((check) => check.kind === "value" && check.value === original.text);
  const text = stringifyExactly(changed.body);
  return isCheckedWhole && text !== stringifyExactly(original.body) ? { ...changed, text } : changed;
}
