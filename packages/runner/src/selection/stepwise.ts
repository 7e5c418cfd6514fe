import { isFailing } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import type { Config } from "@yamlsuite/project/api";
import type { BuiltInPlugin } from "./built-in-plugin.ts";

const KEY = "cache/stepwise";

/** `--sw`: start at the test where the last such run stopped. The run itself stops at the first failure. */
export function stepwise(config: Config): BuiltInPlugin {
  const stoppedAt = config.cache.get<unknown>(KEY, null);
  let note = "stepwise: no earlier failure, so starting from the top";
  let first: { index: number; id: string } | undefined;
  let mended = false;
  return {
    name: "stepwise",
    note: () => note,
    hooks: {
      modifyItems(items) {
        const at = items.findIndex(({ id }) => id === stoppedAt);
        if (at === -1) return items;
        note = `stepwise: starting at ${stoppedAt}, after ${plural(at, "test")} that passed`;
        return items.slice(at);
      },
      onEvent(event) {
        if (event.type !== "test-end") return;
        const { test, result } = event;
        // With several workers, a test ahead of the failure may have been cut short. It has not passed yet.
        const isOpen = isFailing(result.outcome) || result.outcome === "not-run";
        if (isOpen && test.index < (first?.index ?? Infinity)) first = test;
        mended ||= test.id === stoppedAt && !isOpen && !result.filtered;
      },
      sessionFinish() {
        if (first || mended) config.cache.set(KEY, first?.id ?? null);
      },
    },
  };
}
