import type { RunAction } from "../actions/run/model.ts";
import { BadValue } from "../model/bad-value.ts";
import type { ProblemDetails } from "../model/problem.ts";
import type { Template } from "../model/template.ts";
import type { DataPath } from "../model/test-case.ts";
import type { NameScope } from "../references/name-scope.ts";
import { entriesOf, memberOf } from "../references/template-parts.ts";
import { filledWithUrl } from "../actions/http/defaults.ts";
import { envAt, runAction } from "../actions/run/read.ts";
import { mappingAt, mustBe, oneOf, optional, secondsAt, textAt } from "../definitions/arguments.ts";
import { isAbsoluteUrl, joinUrl, urlAt } from "../actions/http/url.ts";

const USUAL_TIMEOUT = 30;

export interface Service {
  name: string;
  port: number;
  url: string;
  /** With the service's `env` in it. Its `programFolder` and `cwd` count from the root. */
  run: RunAction;
  /** `http` is absolute. With neither that nor `output`, it is ready when its port accepts a connection. */
  ready: { http?: string; output?: string; timeout: number };
  at: ProblemDetails;
}

export type Address = Pick<Service, "port" | "url">;

function readyOf(template: Template | undefined, scope: NameScope, { url }: Address, path: DataPath): Service["ready"] {
  const keys = mappingAt(template && filledWithUrl(template, "http", scope), path, ["http", "output", "timeout"]);
  oneOf(keys, ["http", "output"], path);
  const http = optional(keys, "http", path, urlAt);
  const output = optional(keys, "output", path, textAt);
  if (output === "") throw mustBe("some text that the service prints", output, [...path, "output"]);
  const timeout = optional(keys, "timeout", path, secondsAt) ?? USUAL_TIMEOUT;
  return { http: http === undefined || isAbsoluteUrl(http) ? http : joinUrl(url, http), output, timeout };
}

export function serviceOf(name: string, template: Template, scope: NameScope, address: Address): Omit<Service, "at"> {
  const path = ["services", name];
  const entries = entriesOf(template);
  if (!entries)
    throw new BadValue(`The service "${name}" must be a mapping.`, "Write run: and its command under it.", path);
  mappingAt(Object.fromEntries(entries), path, ["run", "env", "ready"]);
  const [command, env] = [memberOf(template, "run"), memberOf(template, "env")];
  if (!command)
    throw new BadValue(`The service "${name}" has no run.`, "Add run: with the command that starts it.", path);
  const run = runAction(command, scope, ".", [...path, "run"]);
  if (run.files.length > 0) {
    throw new BadValue("A service takes no files: it runs in the root.", "Keep them in the project.", [
      ...path,
      "run",
      "files",
    ]);
  }
  run.env = { ...run.env, ...envAt(env && scope.fill(env), [...path, "env"]) };
  return { name, ...address, run, ready: readyOf(memberOf(template, "ready"), scope, address, [...path, "ready"]) };
}
