import type { PlannedScenario } from "./messages.ts";

/** The fixtures that its references name, and those that its handlers take. */
export function fixturesOf({ fixtures, types }: PlannedScenario, handlerFixtures: readonly string[][]): string[] {
  return [...new Set([...fixtures, ...types.flatMap((type) => handlerFixtures[type] ?? [])])];
}
