// Other tools fill in `{{name}}` everywhere. Here it is sent as typed, and a server that ignores it gives a pass.
import type { Problem } from "../model/problem.ts";
import type { Step } from "../model/scenario.ts";
import type { Template, Variables } from "../model/template.ts";
import { sourcesOf } from "./followed-templates.ts";
import { defaultsFor, urlOf } from "./http-defaults.ts";

const BRACES = /\{\{\s*([^\s{}.[]+)[^\s{}]*\s*\}\}|\{([^\s{}.[]+)[^\s{}]*\}/g;

const PARTS = [["url"], ["base_url"], ["query"], ["headers"], ["auth"]];

function plainTexts(action: Template, http: Template | undefined, layers: Variables[]): string[] {
  const templates = http ? [action, defaultsFor(action, http)] : [action];
  const url = urlOf(action);
  const isBareUrl = url === action && url.kind === "value";
  const inParts = templates.flatMap((template) => PARTS.flatMap((path) => sourcesOf(template, path, layers).texts));
  return isBareUrl ? [String(url.value), ...inParts] : inParts;
}

/** A warning for each known name that stands in braces in the plain text of a URL, a header or `auth`. */
export function strayBraces(
  step: Step,
  http: Template | undefined,
  layers: Variables[],
  isKnown: (name: string) => boolean,
): Problem[] {
  if (step.kind !== "http" || !step.action) return [];
  const found = plainTexts(step.action, http, layers).flatMap((text) =>
    text.includes("{") ? [...text.matchAll(BRACES)] : [],
  );
  return found
    .filter(([, inDouble, inSingle]) => isKnown(inDouble ?? inSingle ?? ""))
    .map(([written]) => {
      const single = written.replace(/^\{+\s*/, "{").replace(/\s*\}+$/, "}");
      const hint = `To put the value in, write !fill "${single}". To send the braces, write !fill and double each one.`;
      return { ...step.at, severity: "warning", message: `${written} is sent as it is typed.`, hint };
    });
}
