// Small changes to a TypeScript file's imports, each for something that tsc knows and one file's text does not say.
import type MagicString from "magic-string";
import ts from "typescript";
import { RUNTIME } from "../runtime/runtime-name.ts";
import type { CompileSettings } from "./facts.ts";
import { isDynamicImport } from "./read-facts.ts";
import { walk } from "./scopes.ts";

/** Writes `type` before the names that are types, so that nothing asks for them at run time. */
export function markTypes(file: ts.SourceFile, text: MagicString, types: CompileSettings["types"]): void {
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
    const specifier = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    const isType = (name: string): boolean => types.some((type) => type.specifier === specifier && type.name === name);
    const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
    const list = ts.isImportDeclaration(statement) ? clause?.namedBindings : statement.exportClause;
    if (clause?.name && !list && !clause.isTypeOnly && isType("default")) text.prependRight(clause.getStart(), "type ");
    if (!list || !("elements" in list)) continue;
    for (const element of list.elements) {
      const isUnmarked = !ts.isTypeOnlyImportOrExportDeclaration(element);
      if (isUnmarked && isType((element.propertyName ?? element.name).text))
        text.prependRight(element.getStart(), "type ");
    }
  }
}

/**
 * Without `esModuleInterop`, `import * as request` is the module's whole export, and can be called. We always compile
 * with that option, so that default imports work too.
 */
export function requireNamespaces(file: ts.SourceFile, text: MagicString): void {
  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    const { importClause: clause, moduleSpecifier, attributes } = statement;
    const bindings = clause?.namedBindings;
    if (!bindings || !ts.isNamespaceImport(bindings) || clause.name || clause.isTypeOnly || attributes) continue;
    text.remove(bindings.getStart(), bindings.name.getStart());
    text.update(bindings.name.end, moduleSpecifier.getStart(), " = require(").appendLeft(moduleSpecifier.end, ")");
  }
}

/** tsc turns `import()` into `require` for `module: commonjs`. Here it stays `import()` for what cannot be required. */
export function importByRequire(file: ts.SourceFile, text: MagicString): void {
  walk(file, (node) => {
    if (!isDynamicImport(node)) return;
    const callee = `${RUNTIME}.importByRequire(module, (name, options) => import(name, options))`;
    text.update(node.expression.getStart(), node.expression.end, callee);
  });
}
