// What TypeScript must write to give JavaScript at all, and which is no statement, branch or function of the source.
import type { AnyNode, Program } from "acorn";
import { visitNodes } from "./visit-nodes.ts";

/** `__decorate(…)`, `A = __decorate(…)` and `let A = class A {}`. */
function appliesDecorators(node: AnyNode): boolean {
  switch (node.type) {
    case "ExpressionStatement":
      return appliesDecorators(node.expression);
    case "AssignmentExpression":
      return appliesDecorators(node.right);
    case "CallExpression":
      return node.callee.type === "Identifier" && node.callee.name === "__decorate";
    case "VariableDeclarator":
      return (
        node.init?.type === "ClassExpression" && node.id.type === "Identifier" && node.id.name === node.init.id?.name
      );
    default:
      return false;
  }
}

/** An enum or a namespace becomes `(function (A) { … })(A || (A = {}))`. This gives that function and that branch. */
function wrapperOfEnum(node: AnyNode): AnyNode[] {
  if (node.type !== "CallExpression" || node.callee.type !== "FunctionExpression") return [];
  const [argument] = node.arguments;
  const branch = argument?.type === "AssignmentExpression" ? argument.right : argument;
  const makesObject = branch?.type === "LogicalExpression" && branch.right.type === "AssignmentExpression";
  return makesObject ? [node.callee, branch] : [];
}

export function generatedNodes(program: Program): Set<AnyNode> {
  const generated = new Set<AnyNode>();
  visitNodes(program, (node) => {
    if (appliesDecorators(node)) generated.add(node);
    for (const part of wrapperOfEnum(node)) generated.add(part);
  });
  return generated;
}
