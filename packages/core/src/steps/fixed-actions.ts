// The actions whose program, function or files are known before the case runs, so that a missing one can be refused.
import { posix } from "node:path";
import type { Action } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import { plainFailure, type Failure } from "../model/result.ts";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import type { Template } from "../model/template.ts";
import { refsIn } from "../references/syntax.ts";
import { entriesOf, memberOf } from "../references/template-parts.ts";
import { callAction } from "./call-action.ts";
import { checkRequest } from "./http-action.ts";
import { inStep, writtenLabel } from "./place-failure.ts";
import { runAction } from "./run-action.ts";

export interface FixedAction {
  /** Its other parts may be stand-ins: it is only to be checked, and never carried out. */
  action: Action;
  step: Step;
}

const isFixed = (template: Template): boolean => refsIn(template).length === 0;

/** Of a mapping, the entries that hold no reference. */
function fixedEntries(template: Template | undefined): Template {
  return { kind: "mapping", entries: entriesOf(template)?.filter(([, item]) => isFixed(item)) ?? [] };
}

/** A request with just those of its files that are named outright. */
function fixedRequest(request: Template, folder: string): Action {
  const entries: [string, Template][] = [["url", { kind: "value", value: "/" }]];
  for (const [key, item] of entriesOf(request) ?? []) {
    if (key === "file" && isFixed(item)) entries.push([key, item]);
    else if (key === "multipart" || key === "tls") entries.push([key, fixedEntries(item)]);
  }
  return checkRequest({ kind: "mapping", entries }, folder);
}

/** Whether the first word of a command or a call is written out. */
function startsFixed(words: Template | undefined): boolean {
  if (words?.kind === "list") return startsFixed(words.items[0]) && words.items[0]?.kind !== "fill";
  if (words?.kind !== "fill") return words?.kind !== "ref";
  const [start] = words.parts;
  return words.parts.length === 1
    ? typeof start === "string"
    : typeof start === "string" && /^\s*[^\s'"\\]+\s/.test(start);
}

function fixedCommand(command: Template, folder: string): Action | undefined {
  const [args, cwd] = entriesOf(command) ? [memberOf(command, "args"), memberOf(command, "cwd")] : [command];
  return startsFixed(args) && (!cwd || isFixed(cwd)) ? runAction(command, undefined, folder, ["$run"]) : undefined;
}

function actionOf({ kind, action }: Step, file: string): Action | undefined {
  if (!action) return undefined;
  try {
    if (kind === "call") return startsFixed(action) ? callAction(action, undefined, file) : undefined;
    return kind === "run" ? fixedCommand(action, posix.dirname(file)) : fixedRequest(action, posix.dirname(file));
  } catch (error) {
    // Whatever is wrong with it is reported when it is planned or filled in.
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

/** It stops after the first step that runs a command or user code, since that may make what a later one needs. */
export function fixedActions(scenario: Scenario, file: string): FixedAction[] {
  const fixed: FixedAction[] = [];
  for (const step of allSteps(scenario)) {
    const action = actionOf(step, file);
    if (action) fixed.push({ action, step });
    if (step.kind !== "http") break;
  }
  return fixed;
}

export function failureOfFixed(message: string, scenario: Scenario, step: Step): Failure {
  return inStep(plainFailure(message), scenario, step, writtenLabel(step) ?? step.kind);
}
