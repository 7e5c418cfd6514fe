// The names of cases whose rows are in a data file. Such a file is often someone else's, and grows at any place, so a
// name depends on its row's content and never on its position.
import { stableHash } from "../text/hash.ts";
import { labelOf, wholeLabelOf } from "../text/label.ts";
import { suffixOf, type Variant } from "./expand-row.ts";
import { withoutSecrets } from "./placeholders.ts";

/** A handler's cases have always been named by all their columns, and `--lf` and shards know them by those names. */
const LONGEST_LABEL = { handler: 300, action: 100 };

/** What follows the title for a row without a `$name`: its columns, cut if there are many. */
export function columnsSuffix(variant: Variant, hasAction: boolean): string {
  const label = suffixOf(variant).slice(1, -1);
  return label && `[${labelOf(label, LONGEST_LABEL[hasAction ? "action" : "handler"])}]`;
}

function contentHash({ content }: NamedRow): string {
  return stableHash(wholeLabelOf(withoutSecrets(content))).toString(36);
}

export interface NamedRow {
  suffix: string;
  /** What sets it apart from the others. Only a row of a data file has this. */
  content?: unknown;
}

/** Adds a hash to each suffix that different rows share. Rows that are the same in everything are left to be numbered. */
export function tellApart(rows: NamedRow[]): void {
  const bySuffix = new Map<string, NamedRow[]>();
  for (const row of rows) {
    if (!row.content) continue;
    const alike = bySuffix.get(row.suffix);
    if (alike) alike.push(row);
    else bySuffix.set(row.suffix, [row]);
  }
  for (const [suffix, alike] of bySuffix) {
    if (alike.length === 1) continue;
    const hashes = alike.map(contentHash);
    if (new Set(hashes).size === 1) continue;
    for (const [at, row] of alike.entries()) row.suffix = `[${suffix.slice(1, -1)}~${hashes[at]}]`;
  }
}
