// What the page shows of a case that is opened.
import { failureText, type Failure, type ReportedTest, type StepResult } from "@yamlsuite/core/model";
import type { Block, CaseDetail, PageStep } from "../../page/model.ts";
import { diffLines } from "../render/diff-lines.ts";
import { exchangeParts, type ExchangePart } from "../render/exchange-parts.ts";
import { failureLines, stackLines } from "../render/failure-lines.ts";
import { safeLine, safeLines } from "../render/safe-text.ts";
import { stepFacts, stepNumbers } from "../render/step-lines.ts";
import { createView } from "../render/view.ts";

/** The reader of a page has no `-vv`, and long texts scroll. */
const view = createView({ whole: true });

const safeText = (text: string): string => safeLines(text).join("\n");

function failureBlocks(failure: Failure): Block[] {
  const { diff, frames, related = [] } = failure;
  const message = failureText({ ...failure, message: diff?.heading ?? failure.message });
  const blocks: Block[] = [{ kind: "message", text: safeText(message) }];
  if (diff) blocks.push({ kind: "diff", text: diffLines(diff, view).join("\n") });
  if (frames.length > 0) blocks.push({ kind: "text", title: "stack", text: stackLines(frames, view).join("\n") });
  for (const { label, failure: inner } of related)
    blocks.push({ kind: "text", title: safeLine(label), text: failureLines(inner, view).join("\n") });
  return blocks;
}

function exchangeBlock(part: ExchangePart): Block {
  if (part.kind === "command") return { kind: "command", title: part.title, summary: part.note, text: part.line };
  const { title, summary, headers, body } = part;
  return {
    kind: "text",
    title,
    summary: summary && safeLine(summary),
    headers: headers?.map(safeLine).join("\n"),
    text: body && safeText(body),
  };
}

function pageSteps(steps: StepResult[]): PageStep[] {
  const numbers = stepNumbers(steps);
  return steps.map((step, at) => ({
    label: `${numbers[at]}. ${safeLine(step.label)}`,
    outcome: step.outcome,
    facts: stepFacts(step, view),
    exchange: exchangeParts(step).map(exchangeBlock),
  }));
}

function outputBlocks({ services = [], stdout, stderr }: ReportedTest): Block[] {
  const texts: [title: string, text: string | undefined][] = [
    ...services.map(({ name, output }): [string, string] => [`service ${safeLine(name)} printed`, output]),
    ["captured stdout", stdout],
    ["captured stderr", stderr],
  ];
  return texts.flatMap(([title, text]) => (text ? { kind: "text", title, text: safeText(text) } : []));
}

export function caseDetail(test: ReportedTest): Omit<CaseDetail, "sources" | "rerun"> {
  const { description, attempts, failure, message, steps } = test;
  const detail: ReturnType<typeof caseDetail> = {};
  const facts = [description, attempts > 1 && `${attempts} attempts`].filter(Boolean);
  if (facts.length > 0) detail.facts = safeLine(facts.join(" · "));
  if (failure) detail.failure = failureBlocks(failure);
  else if (message) detail.failure = [{ kind: "message", text: safeText(message) }];
  if (steps) detail.steps = pageSteps(steps);
  const output = outputBlocks(test);
  if (output.length > 0) detail.output = output;
  return detail;
}
