// Makes of each of a plugin's definitions one like the built-in ones, so that nothing else tells the two apart.
import type { ActionDefinition } from "../definitions/action.ts";
import { TOKEN, filled } from "../definitions/arguments.ts";
import type { AuthDefinition } from "../definitions/auth.ts";
import type { TagDefinition } from "../definitions/tag.ts";
import type { MatcherDefinition } from "../matchers/definition.ts";
import type { Action } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Pairs } from "../model/exchange.ts";
import { isMapping, setKey } from "../model/test-case.ts";
import { wholeLabelOf } from "../text/label.ts";
import { showValue } from "../text/wording.ts";
import { withDoubles } from "../values/doubles.ts";
import { snapshotOf } from "../values/snapshot.ts";
import { typeOf } from "../values/value-type.ts";
import { describeDefinition, type CallPlugin, type PluginDefinition } from "./plugin-definition.ts";

export interface PluginAction extends Action {
  argument: unknown;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

function wrongReturn(definition: PluginDefinition, value: unknown, wanted: string): BadValue {
  // Nobody will wait for it, and its rejection would be a second error for the same fault.
  if (isThenable(value)) value.then(undefined, () => {});
  const given = isThenable(value) ? "a promise" : showValue(value);
  return new BadValue(`The ${describeDefinition(definition)} returned ${given}.`, `It must return ${wanted}.`);
}

export function matcherFrom(definition: PluginDefinition, call: CallPlugin): MatcherDefinition {
  const { name, summary, example = `!${name} ARGUMENT`, appliesTo } = definition;
  return {
    tag: name,
    summary,
    example,
    appliesTo: () => "all",
    looksAt: !appliesTo || appliesTo.includes("object") ? "properties" : "text",
    fromValue: withDoubles,
    judge({ argument }, value, walk) {
      const type = value === null ? "null" : typeOf(value);
      if (type === undefined) return false;
      if (appliesTo && !appliesTo.includes(type))
        return type === "null" ? false : walk.doesNotApply(`It applies to: ${appliesTo.join(", ")}.`);
      // Copies, since other matchers and other items are judged with the same two.
      const answer = call(definition, snapshotOf(withDoubles(value)), snapshotOf(argument));
      // `undefined` from a forgotten `return` would hold under a negation, and a promise would hold for anything.
      if (typeof answer !== "boolean") throw wrongReturn(definition, answer, "true or false, at once");
      return answer;
    },
    describe: (argument) => (argument === null ? `!${name}` : `!${name} ${showValue(argument)}`),
  };
}

export function tagFrom(definition: PluginDefinition, call: CallPlugin): TagDefinition {
  return {
    tag: definition.name,
    summary: definition.summary,
    value(argument) {
      const value = call(definition, withDoubles(argument));
      if (value === undefined || isThenable(value)) throw wrongReturn(definition, value, "a value, at once");
      return value;
    },
  };
}

/** Its driver is in the worker, which has the fixtures that it takes. */
export function actionFrom({
  name,
  summary,
  example = `$${name}: ARGUMENT`,
  fixtures,
}: PluginDefinition): ActionDefinition<PluginAction> {
  return {
    kind: name,
    summary,
    example,
    schema: () => ({}),
    read: (template, { scope }) => ({ kind: name, argument: withDoubles(filled(template, scope)) }),
    label: (written) => `$${name} ${wholeLabelOf(written)}`,
    callee: "action",
    fixtures,
  };
}

function headersFrom(definition: PluginDefinition, given: unknown): Pairs {
  const entries = isMapping(given) ? Object.entries(given) : undefined;
  const isHeader = ([name, value]: [string, unknown]): boolean =>
    TOKEN.test(name) && typeof value === "string" && !/[\r\n\0]/.test(value);
  // The values are left out of the message, since they may be credentials.
  if (!entries?.every(isHeader)) {
    const hint = "It must return an object of header names and texts, with no line breaks.";
    throw new BadValue(`The ${describeDefinition(definition)} returned something other than headers.`, hint);
  }
  return entries.map(([name, value]) => [name.toLowerCase(), String(value)]);
}

function headersByName(headers: Pairs): Record<string, string> {
  const byName: Record<string, string> = {};
  for (const [name, value] of headers)
    setKey(byName, name, Object.hasOwn(byName, name) ? `${byName[name]}, ${value}` : value);
  return byName;
}

export function authFrom(definition: PluginDefinition, call: CallPlugin): AuthDefinition {
  const { name, summary, example = "ARGUMENT", secretHeaders } = definition;
  return {
    name,
    summary,
    example,
    schema: () => ({}),
    takesNull: true,
    read: (argument) => withDoubles(argument ?? null),
    async headers(argument, { method, url, headers, body }) {
      const request = { method, url, headers: headersByName(headers), body: snapshotOf(body) };
      return headersFrom(definition, await call(definition, snapshotOf(argument), request));
    },
    secretHeaders: secretHeaders?.map((header) => header.toLowerCase()),
  };
}
