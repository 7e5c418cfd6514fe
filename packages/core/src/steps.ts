// The part of core that plans and runs steps. It is imported lazily, so that a run without steps never loads it.
export { CaseRun } from "./run/case-run.ts";
export { resolveSettings, serviceNames } from "./settings/resolve-settings.ts";
export { failureOfFixed, fixedActions } from "./steps/fixed-actions.ts";
export { Planner, setupCase } from "./steps/planner.ts";
export { credentialsOf, type Credentials } from "./steps/credentials.ts";
