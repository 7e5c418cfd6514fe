import type { ReadError } from "../yaml/source.ts";
import type { ValueNode } from "../yaml/tree.ts";
import type { ValueBuilder } from "./value-builder.ts";

/** A node with a tag, as the function that builds that tag's value gets it. */
export interface Tagged {
  builder: ValueBuilder;
  node: ValueNode;
  depth: number;
  /** Offset of the tag. */
  offset: number;
  /** The text of a scalar. */
  text: string | undefined;
  /** The error for a value that does not fit its tag. */
  misuse(example: string): ReadError;
}

export type TagEntry = [tag: string, build: (tagged: Tagged) => unknown];

export const untagged = ({ builder, node, depth }: Tagged): unknown => builder.buildUntagged(node, depth);
