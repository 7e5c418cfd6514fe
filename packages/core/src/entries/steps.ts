// Planning and running steps. Import its values lazily, so that a run without steps never loads them.
export { ScenarioRun } from "../execution/scenario-run.ts";
export type { StepHost } from "../execution/step-host.ts";
export { resolveSettings, serviceNames, type ResolvedSettings } from "../settings/resolve-settings.ts";
export type { Service } from "../settings/services.ts";
export { credentialsOf } from "../steps/credentials.ts";
export { failureOfFixed, fixedActions } from "../steps/fixed-actions.ts";
export { Planner, setupCase, type StepsCase } from "../steps/planner.ts";
