import type { Problem } from "@yamlsuite/core/model";
import type { Candidate } from "./find-files.ts";
import type { CollectedItem } from "./item.ts";

export interface Collected {
  items: CollectedItem[];
  problems: Problem[];
}

/** Returns nothing for a file that is not its kind. */
export type Collector = (candidate: Candidate) => Promise<Collected | undefined>;
