// A plugin's definition as core sees it: plain data, so that files can be read where the plugin is not loaded.
export type PluginDefinitionKind = "matcher" | "tag" | "action" | "auth";

export interface PluginDefinition {
  kind: PluginDefinitionKind;
  /** Without its `!` or `$`. */
  name: string;
  summary: string;
  example?: string;
  /** The name of the plugin that lists it, and a digest of that plugin's file. */
  plugin: string;
  digest?: string;
  /** For a matcher. */
  appliesTo?: readonly string[];
  /** For an action. */
  fixtures?: readonly string[];
  /** For an auth scheme. */
  secretHeaders?: readonly string[];
}

/** Runs a definition's function. What that throws comes back as a `BadValue` that names the plugin. */
export type CallPlugin = (definition: PluginDefinition, ...args: unknown[]) => unknown;

/** As it is written in a test file. */
export function spellingOf({ kind, name }: Pick<PluginDefinition, "kind" | "name">): string {
  if (kind === "auth") return `auth scheme "${name}"`;
  return kind === "action" ? `$${name}` : `!${name}`;
}

/** For messages: `the !even of the plugin numbers.ts`. */
export const describeDefinition = (definition: PluginDefinition): string =>
  `${spellingOf(definition)} of ${definition.plugin}`;
