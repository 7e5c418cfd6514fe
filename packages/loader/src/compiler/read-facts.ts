import ts from "typescript";
import type { Facts } from "./facts.ts";
import { declaredNames, isValue, readExports } from "./read-exports.ts";
import { ImportReader } from "./read-imports.ts";
import { Scopes, hasModifier, isReference, isVar, walk } from "./scopes.ts";

const COMMONJS_NAMES = ["require", "module", "exports", "__filename", "__dirname"];

export function parse(source: string, path: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(path, source, options, true);
}

export const isDynamicImport = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;

const isImportMeta = (node: ts.Node): boolean =>
  ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;

const isImportEqualsRequire = (node: ts.Node): boolean =>
  ts.isImportEqualsDeclaration(node) && !node.isTypeOnly && ts.isExternalModuleReference(node.moduleReference);

const isExportEquals = (node: ts.Node): boolean => ts.isExportAssignment(node) && node.isExportEquals === true;

function isModuleStatement(statement: ts.Statement): boolean {
  if (ts.isExportAssignment(statement)) return !statement.isExportEquals;
  const isList = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
  return isList || hasModifier(statement, ts.SyntaxKind.ExportKeyword);
}

function awaits(node: ts.Node): boolean {
  if (ts.isForOfStatement(node)) return node.awaitModifier !== undefined;
  if (ts.isVariableDeclarationList(node)) return (node.flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.AwaitUsing;
  return ts.isAwaitExpression(node);
}

/** A method's computed name and its decorators run outside it. */
function isInFunction(node: ts.Node): boolean {
  const isInside = (part: ts.Node): boolean =>
    part.parent !== undefined &&
    ts.isFunctionLike(part.parent) &&
    !ts.isComputedPropertyName(part) &&
    !ts.isDecorator(part);
  return ts.findAncestor(node, isInside) !== undefined;
}

/** The specifier in `import.meta.resolve("…")`. */
function locatedBy({ parent }: ts.Node): string | undefined {
  const isResolve = ts.isPropertyAccessExpression(parent) && parent.name.text === "resolve";
  const [argument] = isResolve && ts.isCallExpression(parent.parent) ? parent.parent.arguments : [];
  return argument && ts.isStringLiteralLike(argument) ? argument.text : undefined;
}

/** `var require` is allowed in CommonJS, but `const require` is not. */
function redeclaresCommonJsName(statement: ts.Statement): boolean {
  const isLexical = ts.isVariableStatement(statement)
    ? !statement.declarationList.declarations.some(isVar)
    : ts.isClassDeclaration(statement);
  return isLexical && isValue(statement) && declaredNames(statement).some(({ text }) => COMMONJS_NAMES.includes(text));
}

/** The uses of `require`, `__dirname` and their kin that no declaration accounts for. */
class CommonJsUses {
  readonly #used = new Set<string>();
  readonly #checked = new Set<string>();
  readonly #exporting = new Set<string>();

  /** Code that asks `typeof require` first is written for both kinds of module. */
  get needed(): string[] {
    const countsOnOne = [...this.#used].some((name) => !this.#checked.has(name));
    return countsOnOne ? [...new Set([...this.#used, ...this.#checked])] : [];
  }

  get exportsThroughThem(): boolean {
    return this.#exporting.size > 0 && !this.#checked.has("module") && !this.#checked.has("exports");
  }

  add(name: string): void {
    this.#used.add(name);
  }

  addReference(reference: ts.Identifier): void {
    const { parent, text } = reference;
    if (ts.isTypeOfExpression(parent)) return void this.#checked.add(text);
    this.#used.add(text);
    const isModuleExports =
      text === "module" && ts.isPropertyAccessExpression(parent) && parent.name.text === "exports";
    if (text === "exports" || isModuleExports) this.#exporting.add(text);
  }
}

function declaredLines(file: ts.SourceFile): Record<string, number> {
  const lines: Record<string, number> = {};
  const lineOf = (node: ts.Node): number => file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  function note(name: ts.Node, value: ts.Node | undefined): void {
    if (!ts.isIdentifier(name)) return;
    lines[name.text] = lineOf(name);
    if (!value || !ts.isClassLike(value)) return;
    for (const member of value.members)
      if (member.name && ts.isIdentifier(member.name)) lines[`${name.text}.${member.name.text}`] = lineOf(member.name);
  }
  for (const statement of file.statements) {
    if ((ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) && statement.name)
      note(statement.name, statement);
    else if (ts.isVariableStatement(statement))
      for (const { name, initializer } of statement.declarationList.declarations) note(name, initializer);
    else if (ts.isExpressionStatement(statement) && ts.isBinaryExpression(statement.expression)) {
      const { left, right } = statement.expression;
      if (ts.isPropertyAccessExpression(left)) note(left.name, right);
    }
  }
  return lines;
}

/** It never throws for bad syntax: a loader of the user's may know that syntax. */
export function readFacts(source: string, path: string): Facts {
  const file = parse(source, path);
  const scopes = new Scopes(file);
  const reader = new ImportReader(file);
  const commonJs = new CommonJsUses();
  const located: string[] = [];
  const namesInTypes = new Set<string>();
  const has = { topLevelAwait: false, importMeta: false, dynamicImport: false, decorator: false };

  function readReference(reference: ts.Identifier, isInType: boolean): void {
    const { text } = reference;
    if (isInType) return void namesInTypes.add(text);
    if (reader.bindings.has(text) && scopes.of(reference) === file) reader.useValue(reference);
    else if (COMMONJS_NAMES.includes(text) && !scopes.of(reference)) commonJs.addReference(reference);
  }

  walk(file, (node, isInType) => {
    if (ts.isIdentifier(node)) return void (isReference(node) && readReference(node, isInType));
    if (isInType) return;
    if (awaits(node) && !isInFunction(node)) has.topLevelAwait = true;
    else if (isDynamicImport(node)) has.dynamicImport = true;
    else if (ts.isDecorator(node)) has.decorator = true;
    else if (isImportEqualsRequire(node)) commonJs.add("require");
    else if (isImportMeta(node)) {
      has.importMeta = true;
      const specifier = locatedBy(node);
      if (specifier !== undefined) located.push(specifier);
    } else if (ts.isExportSpecifier(node) && !ts.isTypeOnlyImportOrExportDeclaration(node)) {
      if (!node.parent.parent.moduleSpecifier) reader.use((node.propertyName ?? node.name).text, "exported");
    }
  });
  if (has.decorator) for (const name of namesInTypes) reader.use(name, "annotation");

  const exports = readExports(file, reader.bindings);
  const exportsValues = exports.values.length + exports.forwarded.length + exports.stars.length > 0;
  return {
    hasModuleSyntax: file.statements.some(isModuleStatement),
    hasTopLevelAwait: has.topLevelAwait,
    isInvalidAsCommonJs: has.importMeta || file.statements.some(redeclaresCommonJsName),
    exportsLikeCommonJs: file.statements.some(isExportEquals) || (commonJs.exportsThroughThem && !exportsValues),
    commonJsNames: commonJs.needed,
    hasDynamicImport: has.dynamicImport,
    located,
    imports: reader.imports,
    exports,
    lines: declaredLines(file),
  };
}
