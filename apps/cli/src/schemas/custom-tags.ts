import type { Definitions } from "@yamlsuite/core/definitions";
import { tagNames } from "@yamlsuite/core/reading";

/** For the YAML language server's `yaml.customTags`, which names each tag once for each kind of node that may follow it. */
export function customTags(definitions: Definitions): string[] {
  return tagNames(definitions).flatMap((tag) => [tag, `${tag} sequence`, `${tag} mapping`]);
}
