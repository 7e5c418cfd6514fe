// The names that a plugin cannot define, because a test file that uses them would change its meaning. This list is
// closed: a built-in that is newer than plugins' definitions gives way to a plugin that has its name.
import type { PluginDefinitionKind } from "./plugin-definition.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

const TAGS = words(`
  env secret ref fill include
  any approx regex contains save like at absent range length allOf anyOf noneOf every unordered json schema
`);

const TAKEN: Record<PluginDefinitionKind, string[]> = {
  matcher: TAGS,
  tag: TAGS,
  action: words(`
    http run call steps finally setup teardown defaults name until
    skip xfail tags timeout retries matrix each expect throws handler row
  `),
  auth: ["basic", "bearer"],
};

export const isTakenName = (kind: PluginDefinitionKind, name: string): boolean => TAKEN[kind].includes(name);
