// What a step sent and received, on its way into a report and out of it.
import type { ActionDefinition, Cut } from "../definitions/action.ts";
import type { Trace } from "../model/action.ts";
import type { Section } from "../model/exchange.ts";
import type { StepResult } from "../model/result.ts";
import { mapData } from "../model/test-case.ts";
import { BUILT_IN_DEFINITIONS } from "../plugins/definitions.ts";
import { CREDENTIAL_HEADERS, hideHeaders } from "../secrets/headers.ts";
import type { Masker } from "../secrets/masker.ts";
import { cutMiddle } from "../text/wording.ts";

const LONGEST_TEXT = 4000;

type Shown = Pick<StepResult, "exchange" | "sections">;

/** Masked first, and only then cut to size, since half a secret could not be recognised. */
export function shownTrace(
  trace: Trace,
  action: ActionDefinition | undefined,
  masker: Masker | undefined,
  showsCredentials: boolean,
): Shown {
  const cut: Cut = (value, longest = LONGEST_TEXT) =>
    mapData(value, (leaf) =>
      typeof leaf === "string" ? cutMiddle(masker?.text(leaf) ?? leaf, longest) : leaf,
    ) as typeof value;
  const secretHeaders = showsCredentials ? [] : [...CREDENTIAL_HEADERS, ...(trace.secretHeaders ?? [])];
  if (trace.exchange && action?.exchange)
    return { exchange: action.exchange.shown(trace.exchange() as never, cut, secretHeaders) };
  const shown = (section: Section): Section => {
    const headers =
      section.kind === "text" && section.headers ? { headers: hideHeaders(section.headers, secretHeaders) } : {};
    return { ...cut({ ...section, ...headers }), kind: section.kind } as Section;
  };
  return trace.sections ? { sections: trace.sections().map(shown) } : {};
}

/** A step's exchange as labelled sections, in whichever form its report holds it. */
export function sectionsOf({ exchange, sections = [] }: Shown): Section[] {
  const form = exchange && BUILT_IN_DEFINITIONS.actionOf(exchange)?.exchange;
  return form ? form.sections(exchange as never) : sections;
}
