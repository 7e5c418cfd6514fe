import { isMapping } from "@yamlsuite/core/model";
import { UniqueNames, labelOf } from "@yamlsuite/core/text";
import type { FixtureRegistry, ParamChoice } from "@yamlsuite/project/fixtures";
import type { CollectedItem } from "./item.ts";

function labelsOf(name: string, params: readonly unknown[]): string[] {
  const names = new UniqueNames();
  return params.map((value, at) => {
    if (typeof value === "function") return names.claim(value.name || `${name}${at}`);
    if (typeof value !== "object" || value === null) return names.claim(labelOf(value));
    return names.claim(isMapping(value) && typeof value.name === "string" ? labelOf(value.name) : `${name}${at}`);
  });
}

/** One item for each combination of the `params` of the fixtures that it uses. */
export function expandParams(item: CollectedItem, registry: FixtureRegistry): CollectedItem[] {
  if (!item.fixtures) return [item];
  let variants: { labels: string[]; choice: ParamChoice }[] = [{ labels: [], choice: {} }];
  for (const { fixture } of registry.stepsOrNone(item.path, item.fixtures)) {
    if (!fixture.params) continue;
    const labels = labelsOf(fixture.name, fixture.params);
    variants = variants.flatMap((variant) =>
      labels.map((label, at) => ({
        labels: [...variant.labels, label],
        choice: { ...variant.choice, [fixture.key]: at },
      })),
    );
  }
  return variants.map(({ labels, choice }) =>
    labels.length > 0 ? item.variant(`[${labels.join("-")}]`, choice) : item,
  );
}
