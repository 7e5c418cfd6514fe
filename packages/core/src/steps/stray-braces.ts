// Other tools fill in `{{name}}` everywhere. Here it is sent as typed, and a server that ignores it gives a pass.
import type { Problem } from "../model/problem.ts";
import type { Step } from "../model/scenario.ts";
import type { Template, Variables } from "../model/template.ts";
import { sourcesOf } from "./followed-templates.ts";
import { actionTemplates, type StepProject } from "./step-project.ts";

const BRACES = /\{\{\s*([^\s{}.[]+)[^\s{}]*\s*\}\}|\{([^\s{}.[]+)[^\s{}]*\}/g;

function plainTexts(step: Step, project: StepProject, layers: Variables[]): string[] {
  const parts = project.definitions.actionOf(step)?.addressParts ?? [];
  function textsAt(template: Template, path: readonly string[]): string[] {
    if (path.length > 0) return sourcesOf(template, path, layers).texts;
    return template.kind === "value" && typeof template.value === "string" ? [template.value] : [];
  }
  return actionTemplates(step, project).flatMap((template) => parts.flatMap((path) => textsAt(template, path)));
}

/** A warning for each known name that stands in braces in the plain text of a URL, a header or `auth`. */
export function strayBraces(
  step: Step,
  project: StepProject,
  layers: Variables[],
  isKnown: (name: string) => boolean,
): Problem[] {
  const found = plainTexts(step, project, layers).flatMap((text) =>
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
