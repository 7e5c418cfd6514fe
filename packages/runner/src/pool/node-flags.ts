import { existsSync } from "node:fs";

const firstFolder = process.cwd();

/** Relative paths in flags, as in `--import ./setup.js`, count from where this process began, if that still exists. */
export function startFolder(): string | undefined {
  return existsSync(firstFolder) ? firstFolder : undefined;
}

/** These say what this process runs, or would clash in a second one. */
const OWN = /^(--inspect|--debug-port|--test|--watch|--input-type|--interactive$|-i$|--eval|--print|-[ep]+$)/;
const TAKES_VALUE =
  /^(--eval|--print|-[ep]+|--input-type|--(inspect|debug)-port|--watch-path|--test-(reporter(-destination)?|(name|skip)-pattern|concurrency|timeout|shard))$/;

/** The flags of this Node that a process that it starts should have too, such as `--conditions` and `--import`. */
export function inheritedNodeFlags(flags: readonly string[] = process.execArgv): string[] {
  return flags.filter((flag, at) => !OWN.test(flag) && !TAKES_VALUE.test(flags[at - 1] ?? ""));
}

/** Of all flags, only these mean the same to any Node on any machine, and they decide which code runs. */
export function conditionFlags(): string[] {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ");
  return Array.from(
    flags.matchAll(/(?:^|\s)(?:--conditions|-C)[= ]"?([^\s"]+)/g),
    (match) => `--conditions=${match[1]}`,
  );
}
