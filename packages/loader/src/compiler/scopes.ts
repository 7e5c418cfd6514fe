// Which declaration each name in a file refers to.
import ts from "typescript";

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false);
}

/** Whether the compiler removes this node with all that is in it. */
function isErased(node: ts.Node): boolean {
  if (ts.isExpressionWithTypeArguments(node)) {
    return ts.isHeritageClause(node.parent) && node.parent.token === ts.SyntaxKind.ImplementsKeyword;
  }
  if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return true;
  // A declared field may still have a decorator.
  return !ts.isPropertyDeclaration(node) && hasModifier(node, ts.SyntaxKind.DeclareKeyword);
}

/** Every node, outermost first. A loop, because generated code nests deeper than the stack allows. */
export function walk(root: ts.Node, visit: (node: ts.Node, isInType: boolean) => void): void {
  const open: [ts.Node, boolean][] = [[root, false]];
  for (let next = open.pop(); next; next = open.pop()) {
    const [node, isBelowType] = next;
    const isInType = isBelowType || isErased(node);
    visit(node, isInType);
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.toReversed()) open.push([child, isInType]);
  }
}

/** False for the name of a property, a label or a declaration. */
export function isReference(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & Partial<Record<"name" | "propertyName" | "label" | "right", ts.Node>>;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  return parent.name !== node && parent.propertyName !== node && parent.label !== node;
}

const isFunctionScope = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) || ts.isSourceFile(node) || ts.isModuleBlock(node) || ts.isClassStaticBlockDeclaration(node);

const isBlockScope = (node: ts.Node): boolean =>
  isFunctionScope(node) ||
  ts.isBlock(node) ||
  ts.isCaseBlock(node) ||
  ts.isCatchClause(node) ||
  ts.isIterationStatement(node, false);

export function isVar(node: ts.VariableDeclaration | ts.BindingElement): boolean {
  return (ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped) === 0;
}

/** Where the name that this node declares can be seen, if it declares one. */
function scopeDeclaredIn(node: ts.Node): ts.Node | undefined {
  if (ts.isFunctionExpression(node) || ts.isClassExpression(node)) return node;
  if (ts.isParameter(node)) return node.parent;
  if (ts.isEnumMember(node)) return node.parent;
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
    const declaration = ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
    if (ts.isParameter(declaration) || ts.isCatchClause(declaration.parent)) return declaration.parent;
    return ts.findAncestor(node, isVar(node) ? isFunctionScope : isBlockScope);
  }
  const isImport = ts.isImportClause(node) || ts.isImportSpecifier(node) || ts.isNamespaceImport(node);
  const isStatement =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isImportEqualsDeclaration(node);
  return isImport || isStatement ? ts.findAncestor(node.parent, isBlockScope) : undefined;
}

export class Scopes {
  readonly #names = new Map<ts.Node, Set<string>>();

  constructor(file: ts.SourceFile) {
    walk(file, (node, isInType) => {
      const { name } = node as ts.NamedDeclaration;
      const scope = !isInType && name && ts.isIdentifier(name) && scopeDeclaredIn(node);
      if (scope) this.#names.set(scope, (this.#names.get(scope) ?? new Set<string>()).add(name.text));
    });
  }

  /** The file itself for a top-level name, and nothing for a global. */
  of(reference: ts.Identifier): ts.Node | undefined {
    return ts.findAncestor(reference, (node) => this.#names.get(node)?.has(reference.text) ?? false);
  }
}
