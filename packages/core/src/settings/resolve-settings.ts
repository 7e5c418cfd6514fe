// Checks and fills in the settings `vars`, `services` and `http`, and checks the form of `dotenv` and `profiles`.
import { BadValue } from "../model/bad-value.ts";
import type { Problem, ProblemDetails } from "../model/problem.ts";
import { placeKey, type Setting } from "../model/settings.ts";
import type { Template, Variables } from "../model/template.ts";
import { setKey, type Data, type DataPath } from "../model/test-case.ts";
import { BUILT_IN_DEFINITIONS, type Definitions } from "../plugins/definitions.ts";
import { NameScope, type Names } from "../references/name-scope.ts";
import { isName } from "../references/syntax.ts";
import { entriesOf, memberOf, tagsIn } from "../references/template-parts.ts";
import { httpDefaults } from "../actions/http/defaults.ts";
import { mappingAt, mustBe } from "../definitions/arguments.ts";
import { didYouMean, nearest } from "../text/nearest.ts";
import { serviceOf, type Address, type Service } from "./services.ts";

export interface Given {
  /** From `--var`. */
  vars?: Data;
  /** Absolute. */
  root: string;
  /** For each of `serviceNames`. Leave it out to check the settings when nothing is to start. */
  ports?: Record<string, number>;
  definitions?: Definitions;
}

export interface ResolvedSettings {
  /** What references can name: `--var`, over the `vars` setting, over each service's `port` and `url`. Plain data. */
  vars: Data;
  /** Plain data, for a `Planner` and a `StepHost`. It is filled in for each request. */
  http?: Template;
  /** The file of the `http` setting's `openapi`, and where that is set. */
  openapi?: { file: string; at: ProblemDetails };
  /** In order, without those that are switched off. */
  services: Service[];
  problems: Problem[];
}

const STAND_IN_PORT = 1;

const isNull = (template: Template): boolean => template.kind === "value" && template.value === null;

function templateOf(setting: Setting | undefined): Template | undefined {
  const template: Template | undefined = setting && (setting.template ?? { kind: "value", value: setting.value });
  return template && !isNull(template) ? template : undefined;
}

function servicesIn(settings: readonly Setting[]): [string, Template][] {
  const entries = entriesOf(templateOf(settings.find(({ name }) => name === "services"))) ?? [];
  return entries.filter(([, service]) => !isNull(service));
}

/** The services that need a port. */
export function serviceNames(settings: readonly Setting[]): string[] {
  return servicesIn(settings).map(([name]) => name);
}

function placeOf(setting: Setting, path: DataPath): ProblemDetails {
  for (let length = path.length; length > 1; length--) {
    const place = setting.places?.[placeKey(path.slice(0, length))];
    if (place) return place;
  }
  return setting.at;
}

function checkNames(setting: Setting): void {
  const template = templateOf(setting);
  const entries = template ? entriesOf(template) : [];
  if (!entries) throw new BadValue(`${setting.name} must be a mapping.`, "Indent name: value lines under it.");
  const [bad] = entries.find(([name]) => !isName(name)) ?? [];
  if (bad === undefined) return;
  throw new BadValue(`No reference could name "${bad}".`, "Use letters, digits, _ and -.", [setting.name, bad]);
}

function variablesOf(template: Template | undefined): Variables {
  const entries = entriesOf(template) ?? [];
  return {
    data: Object.fromEntries(entries.map(([name, item]) => [name, item.kind === "value" ? item.value : null])),
    references: entries.filter(([, item]) => item.kind !== "value"),
  };
}

/** The document is read before any test runs, so its name can refer only to `vars`. */
function openApiFile(http: Template, scope: NameScope): string | undefined {
  const file = memberOf(http, "openapi");
  return file && httpDefaults({ kind: "mapping", entries: [["openapi", file]] }, scope, []).openapi;
}

/** The config is read before the plugins are known, so its unknown tags are found only now. */
function checkTags(template: Template, { tags }: Definitions): void {
  const unknown = tagsIn(template).find(({ tag }) => !tags.has(tag));
  if (!unknown) return;
  const known = ["ref", "fill", "env", "secret", "include", ...tags.keys()].map((tag) => `!${tag}`);
  const hint =
    didYouMean(`!${unknown.tag}`, known) ?? `The tags here are ${known.join(", ")}. Quote text that starts with !.`;
  throw new BadValue(`Unknown tag !${unknown.tag}.`, hint, unknown.at);
}

const NO_BASE_URL = {
  severity: "warning",
  message: "openapi checks only the responses from base_url, and that is not set.",
  hint: "Set base_url beside it. The document's servers are never used.",
} as const;

/** A slip in `--var` would leave the config's value in force, and the tests would pass with it. */
function misspeltVars(given: string[], declared: string[]): Problem[] {
  const leftAlone = declared.filter((name) => !given.includes(name));
  return given.flatMap((name): Problem[] => {
    const meant = declared.includes(name) ? undefined : nearest(name, leftAlone, 1);
    if (meant === undefined) return [];
    const message = `--var sets "${name}", which is not in vars, and "${meant}" keeps its value.`;
    return [{ severity: "warning", message, hint: `Did you mean "${meant}"? If not, add "${name}" to vars.` }];
  });
}

/** Pass only the settings that are ours: one that the project declares itself is none of this function's business. */
export function resolveSettings(settings: readonly Setting[], given: Given): ResolvedSettings {
  const { definitions = BUILT_IN_DEFINITIONS } = given;
  const problems: Problem[] = [];
  const named = (name: string): Setting | undefined => settings.find((setting) => setting.name === name);
  function checking(name: string, check: (setting: Setting) => void): void {
    const setting = named(name);
    try {
      if (setting) check(setting);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      problems.push({
        ...(error.at ?? placeOf(setting!, error.path)),
        severity: "error",
        message: error.message,
        hint: error.hint,
      });
    }
  }

  const addresses = new Map(
    serviceNames(settings).map((name): [string, Address] => {
      const port = given.ports?.[name] ?? STAND_IN_PORT;
      return [name, { port, url: `http://127.0.0.1:${port}` }];
    }),
  );
  const outer = new Map<string, unknown>([...addresses, ["$root", given.root]]);
  const outside: Names = {
    find: (name) => (outer.has(name) ? { value: outer.get(name), isShared: true } : undefined),
    names: () => [...outer.keys()],
  };
  const variables = variablesOf(templateOf(named("vars")));
  const scope = new NameScope(variables, outside, new Map(Object.entries(given.vars ?? {})));

  const vars: Data = { ...Object.fromEntries(addresses), ...given.vars };
  checking("vars", checkNames);
  for (const name of Object.keys(variables.data)) checking("vars", () => setKey(vars, name, scope.find(name)!.value));

  problems.push(...misspeltVars(Object.keys(given.vars ?? {}), Object.keys(variables.data)));

  const services: Service[] = [];
  checking("services", checkNames);
  for (const [name, template] of servicesIn(settings)) {
    checking("services", (setting) =>
      services.push({
        ...serviceOf(name, template, scope, addresses.get(name)!),
        at: placeOf(setting, ["services", name]),
      }),
    );
  }

  const http = templateOf(named("http"));
  if (http) checking("http", () => checkTags(http, definitions));
  if (http) checking("http", () => httpDefaults(http, undefined, definitions.authSchemes));
  let openapi: ResolvedSettings["openapi"];
  if (http && problems.length === 0) {
    checking("http", (setting) => {
      const file = openApiFile(http, scope);
      if (file === undefined) return;
      openapi = { file, at: placeOf(setting, ["http", "openapi"]) };
      if (!memberOf(http, "base_url")) problems.push({ ...openapi.at, ...NO_BASE_URL });
    });
  }
  checking("dotenv", ({ value }) => {
    if (![value ?? []].flat().every((file) => typeof file === "string"))
      throw mustBe("a file or a list of files", value, ["dotenv"]);
  });
  checking("profiles", ({ value }) => {
    for (const [name, profile] of Object.entries(mappingAt(value, ["profiles"])))
      mappingAt(profile, ["profiles", name]);
  });
  return { vars, http, openapi, services, problems };
}
