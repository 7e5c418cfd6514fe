export { Auditor } from "../audit/auditor.ts";
export type { Observed } from "../audit/observation.ts";
