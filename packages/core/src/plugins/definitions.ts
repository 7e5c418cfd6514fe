import { ACTIONS } from "../actions/list.ts";
import { AUTH_SCHEMES } from "../auth/list.ts";
import type { ActionDefinition } from "../definitions/action.ts";
import type { AuthDefinition } from "../definitions/auth.ts";
import type { TagDefinition } from "../definitions/tag.ts";
import type { MatcherDefinition } from "../matchers/definition.ts";
import { actionFrom, authFrom, matcherFrom, tagFrom } from "./adapters.ts";
import {
  describeDefinition,
  type CallPlugin,
  type PluginDefinition,
  type PluginDefinitionKind,
} from "./plugin-definition.ts";

function notLoaded(definition: PluginDefinition): never {
  throw new Error(`The ${describeDefinition(definition)} was used in a process that has not loaded it.`);
}

/** What a project's test files may use: its plugins' definitions, and the built-in ones. */
export class Definitions {
  readonly actions: readonly ActionDefinition[];
  readonly authSchemes: readonly AuthDefinition[];
  /** By tag. The built-in matchers are in `matchers/list.ts`, since comparing needs nothing of the project. */
  readonly pluginMatchers: ReadonlyMap<string, MatcherDefinition>;
  readonly tags: ReadonlyMap<string, TagDefinition>;

  /** Reading and planning need no `call`. */
  constructor(ofPlugins: readonly PluginDefinition[] = [], call: CallPlugin = notLoaded) {
    const ofKind = (kind: PluginDefinitionKind): PluginDefinition[] => ofPlugins.filter((each) => each.kind === kind);
    const isFree = (kind: PluginDefinitionKind, name: string): boolean =>
      !ofKind(kind).some((each) => each.name === name);
    this.actions = [...ACTIONS.filter(({ kind }) => isFree("action", kind)), ...ofKind("action").map(actionFrom)];
    this.authSchemes = [
      ...AUTH_SCHEMES.filter(({ name }) => isFree("auth", name)),
      ...ofKind("auth").map((each) => authFrom(each, call)),
    ];
    this.pluginMatchers = new Map(ofKind("matcher").map((each) => [each.name, matcherFrom(each, call)]));
    this.tags = new Map(ofKind("tag").map((each) => [each.name, tagFrom(each, call)]));
  }

  /** Nothing for a step that goes to a handler. */
  actionOf({ kind }: { kind: string }): ActionDefinition | undefined {
    return this.actions.find((action) => action.kind === kind);
  }
}

export const BUILT_IN_DEFINITIONS = new Definitions();
