// The definitions that a project has, and the schemas that editors get of them.
export { httpSettingSchema } from "../actions/http/schema.ts";
export { commandSchemas } from "../actions/run/schema.ts";
export type { ResultDefinition } from "../definitions/action.ts";
export type { AuthDefinition } from "../definitions/auth.ts";
export { closedMapping, definition, mapping, orTagged, seconds, text } from "../definitions/editor-schema.ts";
export type { PluginAction } from "../plugins/adapters.ts";
export { BUILT_IN_DEFINITIONS, Definitions } from "../plugins/definitions.ts";
export {
  describeDefinition,
  spellingOf,
  type PluginDefinition,
  type PluginDefinitionKind,
} from "../plugins/plugin-definition.ts";
export { StepKeys } from "../plugins/step-keys.ts";
export { isTakenName } from "../plugins/taken-names.ts";
