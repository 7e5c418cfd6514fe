import type { Plugin } from "@yamlsuite/project/plugins";
import type { CollectedItem } from "../collect/item.ts";

/** A built-in plugin. It uses the public hooks, and these few more. */
export interface BuiltInPlugin extends Plugin {
  /** Its `modifyItems` judges each item alone, so tests can start before the last file is read. */
  perItem?: boolean;
  /** Told of all that a file holds, before any selection. `isWhole` is false if part of it could not be read. */
  onFile?(file: string, items: readonly CollectedItem[], isWhole: boolean): void;
  /** A line for the header, once the selection is made. */
  note?(): string | undefined;
}
