export type { Runtime } from "./runtime.ts";
export { blocksCache, createWorkspace, openProjectCache, type Environment, type Workspace } from "./workspace.ts";
