import { parameterNames } from "@yamlsuite/project/fixtures";
import { customItems } from "@yamlsuite/project/plugins";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Collector } from "./collector.ts";
import { CollectedItem } from "./item.ts";

/** For the files that a `collectFile` hook claims. */
export function customCollector(project: Pick<Environment, "plugins" | "config">): Collector {
  return async ({ path, file }) => {
    const custom = await customItems(project, path);
    if (!custom) return undefined;
    const items = Array.from(custom, ([name, { line, tags, description, run }]) =>
      Object.assign(new CollectedItem(path, { kind: "custom", file, line, name, title: name, tags }), {
        description,
        fixtures: parameterNames(run),
      }),
    );
    return { items, problems: [] };
  };
}
