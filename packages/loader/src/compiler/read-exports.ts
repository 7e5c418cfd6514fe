import ts from "typescript";
import type { ExportedNames } from "./facts.ts";
import { hasModifier } from "./scopes.ts";

/** A top-level name that an `import` declares. */
export interface ImportedBinding {
  specifier: string;
  imported: string;
}

function boundNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

export function declaredNames(statement: ts.Statement): ts.Identifier[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => boundNames(name));
  const { name } = statement as ts.Node as ts.NamedDeclaration;
  return name && ts.isIdentifier(name) ? [name] : [];
}

/** Whether anything of it is left when the types are removed. */
export function isValue(node: ts.Node): boolean {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return false;
  if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return false;
  if (ts.isImportEqualsDeclaration(node)) return !node.isTypeOnly;
  if (ts.isModuleDeclaration(node)) return node.body !== undefined && isValue(node.body);
  return ts.isModuleBlock(node) ? node.statements.some(isValue) : true;
}

function isMutable(statement: ts.Statement): boolean {
  return ts.isVariableStatement(statement) && (statement.declarationList.flags & ts.NodeFlags.Constant) === 0;
}

export function readExports(file: ts.SourceFile, imports: ReadonlyMap<string, ImportedBinding>): ExportedNames {
  const found: ExportedNames = { values: [], mutable: [], types: [], forwarded: [], stars: [], hasTypeStar: false };
  const localValues = new Map<string, ts.Statement>();
  for (const statement of file.statements.filter(isValue))
    for (const { text } of declaredNames(statement)) localValues.set(text, statement);

  function add(name: string, declaration: ts.Statement | undefined): void {
    if (!declaration || !isValue(declaration)) return void found.types.push(name);
    found.values.push(name);
    if (isMutable(declaration)) found.mutable.push(name);
  }

  function addLocal(name: string, local: string): void {
    const binding = imports.get(local);
    if (binding && !localValues.has(local)) found.forwarded.push({ name, ...binding });
    else add(name, localValues.get(local));
  }

  function addList(statement: ts.ExportDeclaration): void {
    const { exportClause, moduleSpecifier, isTypeOnly } = statement;
    const specifier = (moduleSpecifier as ts.StringLiteral | undefined)?.text;
    if (!exportClause) {
      if (isTypeOnly) found.hasTypeStar = true;
      else found.stars.push(specifier!);
      return;
    }
    if (ts.isNamespaceExport(exportClause)) return add(exportClause.name.text, isTypeOnly ? undefined : statement);
    for (const element of exportClause.elements) {
      const [name, imported] = [element.name.text, (element.propertyName ?? element.name).text];
      if (isTypeOnly || element.isTypeOnly) found.types.push(name);
      else if (specifier === undefined) addLocal(name, imported);
      else found.forwarded.push({ name, specifier, imported });
    }
  }

  for (const statement of file.statements) {
    if (ts.isExportDeclaration(statement)) addList(statement);
    else if (ts.isExportAssignment(statement) && !statement.isExportEquals) {
      const { expression } = statement;
      const isKnownName = ts.isIdentifier(expression) && imports.has(expression.text);
      if (isKnownName) addLocal("default", expression.text);
      else add("default", statement);
    } else if (hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) add("default", statement);
    else if (hasModifier(statement, ts.SyntaxKind.ExportKeyword))
      for (const { text } of declaredNames(statement)) add(text, statement);
  }
  return found;
}
