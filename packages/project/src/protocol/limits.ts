import type { TestType } from "@yamlsuite/core/model";
import type { Config } from "../api/public-types.ts";
import { debuggingOf, defaultTimeout } from "../options/config.ts";
import type { Job } from "./messages.ts";

/** The run's defaults for what a row or its test type may also set. */
export interface RunDefaults {
  timeout: number;
  retries: number;
  concurrency: number;
  /** Under a debugger, not even a row's own limit applies. */
  isUntimed?: boolean;
}

export function runDefaults(config: Config): RunDefaults {
  const retries = config.getOption<number | undefined>("--retries") ?? 0;
  const isUntimed = debuggingOf(config) !== undefined;
  return { timeout: defaultTimeout(config), retries, concurrency: config.getOption("--concurrency"), isUntimed };
}

/** The most tests that one worker may have in flight, whatever their types. */
export function mostInFlight(testTypes: readonly TestType[], defaults: RunDefaults): number {
  return Math.max(defaults.concurrency, ...testTypes.map((type) => type.concurrency ?? 1));
}

/** The row wins over its type, and the type over the run. */
export function limitsOf(job: Job, testTypes: readonly TestType[], defaults: RunDefaults): RunDefaults {
  const type = job.type === undefined ? undefined : testTypes[job.type];
  return {
    timeout: defaults.isUntimed ? 0 : (job.timeout ?? type?.timeout ?? defaults.timeout),
    retries: job.retries ?? type?.retries ?? defaults.retries,
    concurrency: type?.concurrency ?? defaults.concurrency,
  };
}

export const timedOut = (seconds: number): string => `Timed out after ${seconds} s.`;
