// Rewrites `assert(a.x === b)` so that a failure can show the value of each part. Nothing is evaluated twice or
// out of order, and no line break is added.
import type { AnyNode, CallExpression, Program } from "acorn";
import { simple } from "acorn-walk";
import type MagicString from "magic-string";
import { SERVICES } from "./compiled.ts";

const PARTS = "__yamlsuiteParts";

const isAssertModule = (name: unknown): boolean => /^(node:)?assert(\/strict)?$/.test(String(name));

function requiresAssert(node: AnyNode | null | undefined): boolean {
  if (node?.type === "MemberExpression") return requiresAssert(node.object);
  if (node?.type !== "CallExpression" || node.callee.type !== "Identifier" || node.callee.name !== "require")
    return false;
  return node.arguments[0]?.type === "Literal" && isAssertModule(node.arguments[0].value);
}

/** The callees, as source text, that are `node:assert`'s test for truth in this module. */
function assertCallees({ body }: Program): Set<string> {
  const bindings: [local: string, imported: string][] = [];
  for (const node of body) {
    if (node.type === "ImportDeclaration" && isAssertModule(node.source.value)) {
      for (const taken of node.specifiers) {
        bindings.push([
          taken.local.name,
          taken.type === "ImportSpecifier" && taken.imported.type === "Identifier" ? taken.imported.name : "default",
        ]);
      }
    }
    for (const { id, init } of node.type === "VariableDeclaration" ? node.declarations : []) {
      if (!requiresAssert(init)) continue;
      if (id.type === "Identifier") bindings.push([id.name, "default"]);
      for (const property of id.type === "ObjectPattern" ? id.properties : []) {
        if (property.type !== "Property" || property.key.type !== "Identifier" || property.value.type !== "Identifier")
          continue;
        bindings.push([property.value.name, property.key.name]);
      }
    }
  }
  const names = bindings
    .filter(([, imported]) => ["default", "ok", "strict"].includes(imported))
    .map(([local]) => local);
  return new Set(names.flatMap((name) => [name, `${name}.ok`, `${name}.strict`, `${name}.strict.ok`]));
}

/** The parts of an expression that can be wrapped without changing what it means. */
function partsOf(node: AnyNode, inChain: boolean): AnyNode[] {
  const within = (children: (AnyNode | null)[]): AnyNode[] =>
    children.flatMap((child) => (child ? partsOf(child, false) : []));
  // A link of `a?.b.c` cannot be wrapped, or the rest would not be skipped. A callee cannot, or it would lose `this`.
  const self = inChain ? [] : [node];
  switch (node.type) {
    case "Identifier":
      return /^(undefined|NaN|Infinity)$/.test(node.name) ? [] : [node];
    case "ChainExpression":
      return [node, ...partsOf(node.expression, true)];
    case "MemberExpression":
      return [...self, ...partsOf(node.object, inChain), ...within([node.computed ? node.property : null])];
    case "CallExpression": {
      const { callee } = node;
      const receiver = callee.type === "MemberExpression" ? partsOf(callee.object, inChain) : [];
      return [...self, ...receiver, ...within(node.arguments)];
    }
    case "BinaryExpression":
    case "LogicalExpression":
      return [node, ...within([node.left, node.right])];
    case "UnaryExpression":
      if (node.argument.type === "Literal") return [];
      return node.operator === "delete" || (node.operator === "typeof" && node.argument.type === "Identifier")
        ? [node]
        : [node, ...within([node.argument])];
    case "AwaitExpression":
      return [node, ...partsOf(node.argument, false).filter((part) => part !== node.argument)];
    case "ConditionalExpression":
      return [node, ...within([node.test, node.consequent, node.alternate])];
    case "ArrayExpression":
      return within(node.elements);
    case "TemplateLiteral":
      return node.expressions.length > 0 ? [node, ...within(node.expressions)] : [];
    case "SpreadElement":
      return within([node.argument]);
    default:
      return [];
  }
}

/** Whether the call itself suspends, as opposed to a function inside it. */
function suspends(call: CallExpression, type: "AwaitExpression" | "YieldExpression"): boolean {
  const functions: AnyNode[] = [];
  const found: AnyNode[] = [];
  simple(call, {
    Function: (node) => void functions.push(node as AnyNode),
    [type]: (node: AnyNode) => void found.push(node),
  });
  return found.some((node) => !functions.some(({ start, end }) => start <= node.start && node.end <= end));
}

export function explainAsserts(program: Program, text: MagicString): void {
  const callees = assertCallees(program);
  if (callees.size === 0) return;
  const sourceOf = ({ start, end }: AnyNode): string => text.original.slice(start, end);
  const literal = (node: AnyNode): string => JSON.stringify(sourceOf(node).replace(/\s*[\n\u2028\u2029]\s*/g, " "));

  simple(program, {
    CallExpression(call) {
      const [test, message] = call.arguments;
      if (
        !test ||
        test.type === "SpreadElement" ||
        !callees.has(sourceOf(call.callee)) ||
        suspends(call, "YieldExpression")
      )
        return;
      // Innermost first, so that wrappers that share an edge nest properly.
      for (const part of partsOf(test, false).toReversed()) {
        text.prependRight(part.start, `${PARTS}.note(${literal(part)}, `).appendLeft(part.end, ")");
      }
      // Without a message, Node would look for the call in the file, at a column that has moved.
      const hasComma = /,\s*\)$/.test(sourceOf(call));
      if (!message)
        text.appendLeft(call.end - 1, `${hasComma ? "" : ","} ...${PARTS}.message(${sourceOf(call.callee)})`);
      const [wait, async] = suspends(call, "AwaitExpression") ? ["await ", "async "] : ["", ""];
      text
        .prependRight(call.start, `${wait}${SERVICES}.explain(${literal(test)}, ${async}(${PARTS}) => `)
        .appendLeft(call.end, ")");
    },
  });
}
