// Checks a plugin's `definitions` export, and takes each definition apart into its data and its function.
import type { PluginDefinition, PluginDefinitionKind } from "@yamlsuite/core/definitions";
import { UsageError, type Problem } from "@yamlsuite/core/model";
import { didYouMean, kindOf, showValue } from "@yamlsuite/core/text";
import { parameterNames } from "../system/parameter-names.ts";
import { DEFINITION_KIND } from "./define.ts";

export interface LoadedDefinition {
  data: PluginDefinition;
  call(...args: unknown[]): unknown;
}

type Spec = Record<string | symbol, unknown>;

interface Form {
  maker: string;
  nameKey: string;
  functionKey: string;
  otherKeys: string[];
}

const FORMS: Record<PluginDefinitionKind, Form> = {
  matcher: { maker: "defineMatcher", nameKey: "tag", functionKey: "test", otherKeys: ["appliesTo"] },
  tag: { maker: "defineTag", nameKey: "tag", functionKey: "value", otherKeys: [] },
  action: { maker: "defineAction", nameKey: "key", functionKey: "perform", otherKeys: [] },
  auth: { maker: "defineAuth", nameKey: "name", functionKey: "headers", otherKeys: ["secretHeaders"] },
};

const TYPES = ["string", "number", "boolean", "null", "array", "object", "bytes"];

/** What every action is given, which are no fixtures. */
const GIVEN = ["config", "item", "signal"];

const isDefinition = (value: unknown): value is Spec =>
  typeof value === "object" && value !== null && DEFINITION_KIND in value;

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

/** The define function that an object was plainly written for. */
function makerFor(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const spec = value as Spec;
  if (typeof spec.key === "string" && /^\$[a-z]/i.test(spec.key)) return FORMS.action.maker;
  const fits = ({ nameKey, functionKey }: Form): boolean => nameKey in spec && typeof spec[functionKey] === "function";
  return "summary" in spec ? Object.values(FORMS).find(fits)?.maker : undefined;
}

function readDefinition(spec: Spec, plugin: string, file: string): LoadedDefinition {
  const kind = spec[DEFINITION_KIND] as PluginDefinitionKind;
  const { maker, nameKey, functionKey, otherKeys } = FORMS[kind];
  const { [nameKey]: written, [functionKey]: run, summary, example, appliesTo, secretHeaders } = spec;
  const mustBe = (key: string, wanted: string): UsageError =>
    new UsageError(`In a ${maker} of ${plugin}, ${key} must be ${wanted}, but it is ${kindOf(spec[key])}.`, { file });

  // A misspelt `appliesTo` would let a negation hold for every type.
  const known = [nameKey, functionKey, "summary", "example", ...otherKeys];
  const unknown = Object.keys(spec).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, known) ?? `It takes ${known.join(", ")}.`;
    throw new UsageError(`A ${maker} of ${plugin} has the unknown key "${unknown}".`, { file, hint });
  }
  const name = (kind === "action" ? /^\$([a-z][\w-]*)$/i : /^([a-z][\w-]*)$/i).exec(
    typeof written === "string" ? written : "",
  )?.[1];
  if (name === undefined)
    throw mustBe(nameKey, kind === "action" ? 'a word after a $, such as "$sql"' : "one word, with no ! or $");
  if (typeof run !== "function") throw mustBe(functionKey, "a function");
  if (run.constructor.name.endsWith("GeneratorFunction")) throw mustBe(functionKey, "a function that is no generator");
  if (typeof summary !== "string") throw mustBe("summary", "a line of text");
  if (example !== undefined && typeof example !== "string") throw mustBe("example", "text");
  if (appliesTo !== undefined && !Array.isArray(appliesTo)) throw mustBe("appliesTo", "a list of types");
  const wrongAt = appliesTo?.findIndex((type) => !TYPES.includes(type)) ?? -1;
  if (appliesTo && (appliesTo.length === 0 || wrongAt >= 0)) {
    const fault = wrongAt < 0 ? "is empty" : `has ${showValue(appliesTo[wrongAt])}, which is not a type`;
    throw new UsageError(`In a ${maker} of ${plugin}, appliesTo ${fault}.`, {
      file,
      hint: `The types are ${TYPES.join(", ")}.`,
    });
  }
  if (secretHeaders !== undefined && !isTexts(secretHeaders)) throw mustBe("secretHeaders", "a list of names");

  const fixtures = kind === "action" ? parameterNames(run, 1).filter((each) => !GIVEN.includes(each)) : undefined;
  return {
    data: { kind, name, summary, example, plugin, appliesTo, secretHeaders, fixtures },
    call: (...args) => Reflect.apply(run, spec, args),
  };
}

/** An export of that name which holds nothing like a definition is the project's own, as it was before plugins had any. */
export function definitionsIn(
  exports: Record<string, unknown>,
  plugin: string,
  file: string,
  warn: (problem: Problem) => void,
): LoadedDefinition[] {
  const all: Record<string, unknown> = { ...(typeof exports.default === "object" && exports.default), ...exports };
  const listed: unknown[] = [all.definitions].flat();
  const hint = "List each in: export const definitions = [defineMatcher({ … })].";
  const maker = listed
    .filter((spec) => !isDefinition(spec))
    .map(makerFor)
    .find(Boolean);
  if (maker)
    throw new UsageError(`One of the definitions of ${plugin} is a plain object, which ${maker} has not made.`, {
      file,
      hint: `Write ${maker}({ … }), and import ${maker} from "yamlsuite".`,
    });
  if (!listed.some(isDefinition)) {
    const stray = Object.keys(all).find((name) => [all[name]].flat().some(isDefinition));
    if (stray !== undefined)
      warn({
        severity: "warning",
        file,
        message: `The export "${stray}" holds a definition, and is never used.`,
        hint,
      });
    return [];
  }
  return listed.map((spec) => {
    if (isDefinition(spec)) return readDefinition(spec, plugin, file);
    throw new UsageError(`One of the definitions of ${plugin} is ${kindOf(spec)}, which no define function has made.`, {
      file,
      hint,
    });
  });
}
