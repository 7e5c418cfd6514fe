import type { AnyNode, Program } from "acorn";
import { walk } from "estree-walker";

/** Outer nodes come first. acorn and the walker have the same trees, under types of their own. */
export function visitNodes(program: Program, visit: (node: AnyNode) => void): void {
  walk(program as never, { enter: (node) => visit(node as unknown as AnyNode) });
}
