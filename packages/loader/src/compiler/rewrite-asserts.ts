// Rewrites `assert(a.x === b)` so that a failure can show the value of each part. Nothing is evaluated twice or
// out of order, and no line break is added.
import type MagicString from "magic-string";
import ts from "typescript";
import { RUNTIME } from "../runtime/runtime-name.ts";
import { importedNames } from "./read-imports.ts";
import { Scopes, walk } from "./scopes.ts";

const PARTS = "__yamlsuiteParts";

const isAssertModule = (node: ts.Node | undefined): boolean =>
  node !== undefined && ts.isStringLiteral(node) && /^(node:)?assert(\/strict)?$/.test(node.text);

export const mayHaveAsserts = (source: string): boolean => /["'](node:)?assert(\/strict)?["']/.test(source);

/** The member that `require("assert")` or `require("assert").strict` gives. */
function requiredMember(node: ts.Expression | undefined): string | undefined {
  if (node && ts.isPropertyAccessExpression(node)) return requiredMember(node.expression) && node.name.text;
  const isRequire = node && ts.isCallExpression(node) && node.expression.getText() === "require";
  return isRequire && isAssertModule(node.arguments[0]) ? "default" : undefined;
}

function assertBindings(statement: ts.Statement): [local: string, member: string][] {
  if (ts.isImportDeclaration(statement))
    return isAssertModule(statement.moduleSpecifier) ? importedNames(statement.importClause) : [];
  if (ts.isImportEqualsDeclaration(statement)) {
    const { moduleReference: from, name } = statement;
    return ts.isExternalModuleReference(from) && isAssertModule(from.expression) ? [[name.text, "default"]] : [];
  }
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ name, initializer }): [string, string][] => {
    const member = requiredMember(initializer);
    if (member === undefined) return [];
    if (!ts.isObjectBindingPattern(name)) return [[name.getText(), member]];
    return name.elements.map((element) => [element.name.getText(), (element.propertyName ?? element.name).getText()]);
  });
}

/** The callees, as source text, that are `node:assert`'s test for truth in this module. */
function assertCallees(file: ts.SourceFile): Set<string> {
  const names = file.statements
    .flatMap(assertBindings)
    .filter(([, member]) => ["default", "*", "ok", "strict"].includes(member))
    .map(([local]) => local);
  return new Set(names.flatMap((name) => [name, `${name}.ok`, `${name}.strict`, `${name}.strict.ok`]));
}

/** Without the brackets and type assertions around it. */
function bare(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? bare(node.expression) : node;
}

const isAccess = (node: ts.Node): node is ts.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/** In `a?.b.c`, `a?.b` cannot be wrapped, or the rest would not be skipped. */
function partsOfOwner(access: ts.AccessExpression): ts.Expression[] {
  const owner = bare(access.expression);
  const parts = partsOf(owner);
  return ts.isOptionalChain(owner) ? parts.filter((part) => part !== owner) : parts;
}

function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The parts of an expression that can be wrapped without changing what it means, outermost first. */
function partsOf(expression: ts.Expression): ts.Expression[] {
  const node = bare(expression);
  const within = (children: readonly ts.Expression[]): ts.Expression[] => children.flatMap(partsOf);
  if (ts.isIdentifier(node)) return /^(undefined|NaN|Infinity)$/.test(node.text) ? [] : [node];
  if (ts.isPropertyAccessExpression(node)) return [node, ...partsOfOwner(node)];
  if (ts.isElementAccessExpression(node)) return [node, ...partsOfOwner(node), ...partsOf(node.argumentExpression)];
  if (ts.isCallExpression(node)) {
    // A callee cannot be wrapped, or it would lose its `this`.
    const callee = bare(node.expression);
    return [node, ...(isAccess(callee) ? partsOfOwner(callee) : []), ...within(node.arguments)];
  }
  if (ts.isBinaryExpression(node)) {
    if (isAssignment(node) || node.operatorToken.kind === ts.SyntaxKind.CommaToken) return [];
    return [node, ...within([node.left, node.right])];
  }
  if (ts.isPrefixUnaryExpression(node)) {
    const changesOperand = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator);
    return changesOperand || ts.isLiteralExpression(node.operand) ? [] : [node, ...partsOf(node.operand)];
  }
  // `typeof missing` is allowed where `missing` is not.
  if (ts.isTypeOfExpression(node))
    return ts.isIdentifier(bare(node.expression)) ? [node] : [node, ...partsOf(node.expression)];
  if (ts.isAwaitExpression(node))
    return [node, ...partsOf(node.expression).filter((part) => part !== bare(node.expression))];
  if (ts.isConditionalExpression(node)) return [node, ...within([node.condition, node.whenTrue, node.whenFalse])];
  if (ts.isTemplateExpression(node)) return [node, ...within(node.templateSpans.map((span) => span.expression))];
  if (ts.isArrayLiteralExpression(node)) return within(node.elements);
  return ts.isSpreadElement(node) ? partsOf(node.expression) : [];
}

function suspends(call: ts.CallExpression): boolean {
  let found = false;
  walk(call, (node) => (found ||= ts.isAwaitExpression(node) || ts.isYieldExpression(node)));
  return found;
}

const literal = (node: ts.Node): string => JSON.stringify(node.getText().replace(/\s*[\r\n\u2028\u2029]\s*/g, " "));

function rewrite(call: ts.CallExpression, test: ts.Expression, text: MagicString): void {
  const { expression: callee, parent } = call;
  // A statement becomes a block, which adds no frame to the stack. An expression needs a function around it.
  const isStatement = ts.isExpressionStatement(parent);
  if (!isStatement && suspends(call)) return;

  // Innermost first, so that wrappers that share an edge nest properly.
  for (const part of partsOf(test).toReversed())
    text.prependRight(part.getStart(), `${PARTS}.note(${literal(part)}, `).appendLeft(part.end, ")");
  text.prependRight(test.getStart(), `${callee.getText()}, `);
  // V8 places a call at the callee's last name, so `check` takes the position of that.
  const lastName = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  text.update(lastName.getStart(), lastName.end, "check");
  if (lastName === callee) text.prependRight(callee.getStart(), `${PARTS}.`);
  else text.update(callee.getStart(), lastName.getStart(), `${PARTS}.`);

  const parts = `${RUNTIME}.parts(${literal(callee)}, ${literal(bare(test))})`;
  if (isStatement) text.prependRight(parent.getStart(), `{ const ${PARTS} = ${parts}; `).appendLeft(parent.end, " }");
  else text.prependRight(call.getStart(), `${parts}.use((${PARTS}) => `).appendLeft(call.end, ")");
}

export function rewriteAsserts(file: ts.SourceFile, text: MagicString): void {
  const callees = assertCallees(file);
  if (callees.size === 0) return;
  const scopes = new Scopes(file);
  const calls: ts.CallExpression[] = [];
  walk(file, (node) => {
    if (!ts.isCallExpression(node) || node.questionDotToken || node.typeArguments) return;
    let first = node.expression;
    while (ts.isPropertyAccessExpression(first)) first = first.expression;
    if (ts.isIdentifier(first) && callees.has(node.expression.getText()) && scopes.of(first) === file) calls.push(node);
  });
  for (const call of calls.toReversed()) {
    const [test] = call.arguments;
    if (test && !ts.isSpreadElement(test)) rewrite(call, test, text);
  }
}
