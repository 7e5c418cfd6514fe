import ts from "typescript";
import type { StaticImport, Usage } from "./facts.ts";
import type { ImportedBinding } from "./read-exports.ts";

const STRONGEST_FIRST: Usage[] = ["value", "exported", "annotation", "unused"];

type TakenName = StaticImport["names"][number];

/** The names that an import declares, each with the name that it has in the other module. Types are left out. */
export function importedNames(clause: ts.ImportClause | undefined): [local: string, imported: string][] {
  if (!clause || clause.isTypeOnly) return [];
  const { name, namedBindings } = clause;
  const names: [string, string][] = name ? [[name.text, "default"]] : [];
  if (!namedBindings) return names;
  if (ts.isNamespaceImport(namedBindings)) return [...names, [namedBindings.name.text, "*"]];
  for (const element of namedBindings.elements)
    if (!element.isTypeOnly) names.push([element.name.text, (element.propertyName ?? element.name).text]);
  return names;
}

function forwardedNames({ exportClause }: ts.ExportDeclaration): TakenName[] {
  if (!exportClause || ts.isNamespaceExport(exportClause)) return [{ name: "*", usage: "value" }];
  return exportClause.elements
    .filter((element) => !element.isTypeOnly)
    .map((element) => ({ name: (element.propertyName ?? element.name).text, usage: "exported" }));
}

/** A file's static imports. They start as unused, and learn of each use. */
export class ImportReader {
  readonly imports: StaticImport[] = [];
  readonly bindings = new Map<string, ImportedBinding & { from: StaticImport; taken: TakenName }>();
  readonly #file: ts.SourceFile;

  constructor(file: ts.SourceFile) {
    this.#file = file;
    for (const statement of file.statements) {
      if (ts.isImportDeclaration(statement)) this.#readImport(statement);
      else if (ts.isExportDeclaration(statement)) this.#readForward(statement);
    }
  }

  use(local: string, usage: Usage): void {
    const taken = this.bindings.get(local)?.taken;
    if (taken && STRONGEST_FIRST.indexOf(usage) < STRONGEST_FIRST.indexOf(taken.usage)) taken.usage = usage;
  }

  /** A use of a top-level name in code that runs. */
  useValue(reference: ts.Identifier): void {
    const { parent, text } = reference;
    this.use(text, ts.isExportAssignment(parent) ? "exported" : "value");
    const binding = this.bindings.get(text);
    if (binding?.imported !== "*" || !ts.isPropertyAccessExpression(parent)) return;
    const { members, calledMembers } = binding.from;
    const member = parent.name.text;
    const isCalled = ts.isCallOrNewExpression(parent.parent) && parent.parent.expression === parent;
    if (!members.includes(member)) members.push(member);
    if (isCalled && !calledMembers.includes(member)) calledMembers.push(member);
  }

  #readImport(statement: ts.ImportDeclaration): void {
    const { importClause } = statement;
    if (importClause?.isTypeOnly) return;
    const names = importedNames(importClause);
    const from = this.#add(statement, []);
    for (const [local, imported] of names) {
      const taken: TakenName = { name: imported, usage: "unused" };
      from.names.push(taken);
      this.bindings.set(local, { specifier: from.specifier, imported, from, taken });
    }
    // Unlike `import "./setup"`, braces that hold only types are removed with their statement.
    if (importClause && names.length === 0) from.names.push({ name: "*", usage: "unused" });
  }

  #readForward(statement: ts.ExportDeclaration): void {
    if (!statement.moduleSpecifier || statement.isTypeOnly) return;
    const names = forwardedNames(statement);
    this.#add(statement, names.length > 0 ? names : [{ name: "*", usage: "unused" }]);
  }

  #add(statement: ts.ImportDeclaration | ts.ExportDeclaration, names: TakenName[]): StaticImport {
    const literal = statement.moduleSpecifier as ts.StringLiteral;
    const { line, character } = this.#file.getLineAndCharacterOfPosition(statement.getStart());
    const added: StaticImport = {
      specifier: literal.text ?? "",
      line: line + 1,
      column: character + 1,
      names,
      members: [],
      calledMembers: [],
      hasAttributes: statement.attributes !== undefined,
    };
    this.imports.push(added);
    return added;
  }
}
