import { UsageError } from "@yamlsuite/core/model";
import { didYouMean } from "@yamlsuite/core/text";

/** One `--tx` value. */
export interface TargetSpec {
  count: number;
  /** Absent for `popen`. */
  host?: string;
  node?: string;
  chdir?: string;
  nice?: number;
  id?: string;
  env: Record<string, string>;
}

const KEYS = ["popen", "ssh", "node", "chdir", "nice", "id"];

export function parseSpec(text: string): TargetSpec {
  // The values of `env:` may be secrets.
  const shown = text.replace(/(env:[^=]*=).*/s, "$1…");
  const refuse = (
    why: string,
    hint = "Write it like popen, 3*popen//env:TZ=UTC, or ssh=HOST//chdir=DIR.",
  ): UsageError => new UsageError(`Bad --tx "${shown}": ${why}.`, { hint });
  const [, count = "1", rest = ""] = /^(?:(\d+)\*)?(.*)$/s.exec(text)!;
  const spec: TargetSpec = { count: Number(count), env: {} };
  if (spec.count < 1 || spec.count > 999) throw refuse("the count must be from 1 to 999");

  const seen = new Set<string>();
  // The `//` of a URL is part of its value.
  for (const part of rest.split(/(?<!:)\/\/(?!\/)/)) {
    const [key, value] = part.split(/=(.*)/s) as [string, string?];
    if (seen.size === seen.add(key).size) throw refuse(`"${key}" is given twice`);
    if (key.startsWith("env:")) {
      if (!/^env:[A-Za-z_]\w*$/.test(key) || value === undefined)
        throw refuse("a variable must be written env:NAME=VALUE");
      spec.env[key.slice(4)] = value;
    } else if (!KEYS.includes(key))
      throw refuse(`"${key}" is not one of ${KEYS.join(", ")} and env:NAME`, didYouMean(key, KEYS));
    else if ((key === "popen") !== (value === undefined) || value === "")
      throw refuse(key === "popen" ? "popen takes no value" : `${key} needs a value`);
    else if (key === "ssh") spec.host = value;
    else if (key === "nice") spec.nice = Number(value);
    else if (key !== "popen") spec[key as "node" | "chdir" | "id"] = value;
  }

  if (seen.has("popen") === seen.has("ssh")) throw refuse("it needs either popen or ssh=HOST");
  if (spec.nice !== undefined && !(Number.isInteger(spec.nice) && spec.nice >= -20 && spec.nice <= 19))
    throw refuse("nice must be from -20 to 19");
  if (spec.host !== undefined && !/^(\w[\w.-]*@)?\w[\w.-]*$/.test(spec.host)) {
    throw refuse(
      spec.host.startsWith("-") ? 'a host cannot start with "-"' : "the host must be NAME or USER@NAME",
      "Put ports and other options in an ssh config, and name it with --ssh-config.",
    );
  }
  return spec;
}
