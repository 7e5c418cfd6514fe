// Turns `import` and `export` into code that can run inside a function, with ES semantics: bindings are live, imports
// are hoisted, and exports exist before the body runs. No line moves.
import type { AnyNode, Identifier, Literal, ModuleDeclaration, Program } from "acorn";
import { simple } from "acorn-walk";
import { analyze, type ScopeManager } from "eslint-scope";
import type MagicString from "magic-string";
import { IMPORTS, SERVICES, type StaticImport } from "./compiled.ts";

const DEFAULT = "__yamlsuiteDefault";

const nameOf = (node: Identifier | Literal): string => (node.type === "Identifier" ? node.name : String(node.value));

function member(at: number, name: string | undefined): string {
  if (name === undefined) return `${IMPORTS}[${at}]`;
  return `${IMPORTS}[${at}]${/^[\w$]+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`}`;
}

class Linker {
  readonly imports: StaticImport[] = [];
  readonly #text: MagicString;
  readonly #scopes: ScopeManager;
  /** For each imported name: the code that reads it, and where it comes from. */
  readonly #bindings = new Map<string, { code: string; from: StaticImport; name: string | undefined }>();
  /** Exported names, with the local name or the code that gives each. */
  readonly #exports: [name: string, local: string][] = [];
  readonly #stars: number[] = [];

  constructor(program: Program, text: MagicString) {
    this.#text = text;
    this.#scopes = analyze(program as never, { ecmaVersion: 2026, sourceType: "module" });
    for (const node of program.body)
      if (/^(Import|Export)/.test(node.type)) this.#declaration(node as ModuleDeclaration);
    this.#rewriteUses(program);
  }

  /** The body is a generator, whose first step only defines the exports. An importer in a cycle can then see them. */
  get prologue(): string {
    const getters = this.#exports.map(
      ([name, local]) => `[${JSON.stringify(name)}, () => ${this.#bindings.get(local)?.code ?? local}]`,
    );
    const stars = this.#stars.map((at) => ` ${SERVICES}.exportAll(${member(at, undefined)});`);
    return `"use strict"; ${SERVICES}.export([${getters.join(", ")}]); yield;${stars.join("")} `;
  }

  /** Leaves the line breaks, and a semicolon so that the statements around cannot run together. */
  #replace(start: number, end: number, code = ";"): void {
    this.#text.update(start, end, code + this.#text.original.slice(start, end).replace(/[^\n]/g, ""));
  }

  #source(node: AnyNode, source: Literal): number {
    return this.imports.push({ specifier: String(source.value), line: node.loc!.start.line, names: [] }) - 1;
  }

  #declaration(node: ModuleDeclaration): void {
    if (node.type === "ExportDefaultDeclaration") {
      const { declaration } = node;
      const id = declaration.type.endsWith("Declaration") && "id" in declaration ? declaration.id : undefined;
      // The declaration may start inside a bracket, so only the keywords are replaced.
      const keywords = /^export[^]*?default/.exec(this.#text.original.slice(node.start, declaration.start))![0];
      this.#replace(node.start, node.start + keywords.length, id ? ";" : `const ${DEFAULT} =`);
      if (!id) this.#text.appendLeft(node.end, ";");
      this.#exports.push(["default", id?.name ?? DEFAULT]);
      return;
    }
    if (node.type === "ExportNamedDeclaration" && node.declaration) {
      const { declaration } = node;
      this.#replace(node.start, declaration.start);
      const variables =
        declaration.type === "VariableDeclaration"
          ? this.#scopes.getDeclaredVariables(declaration as never)
          : [declaration.id];
      for (const { name } of variables) this.#exports.push([name, name]);
      return;
    }

    this.#replace(node.start, node.end);
    const at = node.source ? this.#source(node, node.source) : undefined;
    if (node.type === "ExportAllDeclaration") {
      if (node.exported) this.#exports.push([nameOf(node.exported), member(at!, undefined)]);
      else this.#stars.push(at!);
      return;
    }
    for (const taken of node.specifiers) {
      if (taken.type === "ExportSpecifier") {
        this.#exports.push([
          nameOf(taken.exported),
          at === undefined ? nameOf(taken.local) : member(at, nameOf(taken.local)),
        ]);
        continue;
      }
      const name =
        taken.type === "ImportSpecifier"
          ? nameOf(taken.imported)
          : taken.type === "ImportDefaultSpecifier"
            ? "default"
            : undefined;
      this.#bindings.set(taken.local.name, { code: member(at!, name), from: this.imports[at!]!, name });
    }
  }

  #rewriteUses(program: Program): void {
    const roles = new Map<number, "callee" | "shorthand" | "export">();
    simple(program, {
      CallExpression: ({ callee }) => void (callee.type === "Identifier" && roles.set(callee.start, "callee")),
      TaggedTemplateExpression: ({ tag }) => void (tag.type === "Identifier" && roles.set(tag.start, "callee")),
      Property: ({ shorthand, value }) => void (shorthand && roles.set(value.start, "shorthand")),
      ExportNamedDeclaration: ({ specifiers }) => specifiers.forEach(({ local }) => roles.set(local.start, "export")),
    });
    for (const { name: local, references } of this.#scopes.scopes.find(({ type }) => type === "module")!.variables) {
      const binding = this.#bindings.get(local);
      // A name that is only passed on may be a type, which no module exports at run time. So only uses are checked.
      const uses = binding
        ? references
            .map(({ identifier }) => identifier as Identifier)
            .filter(({ start }) => roles.get(start) !== "export")
        : [];
      if (!binding || uses.length === 0) continue;
      const { code, from, name } = binding;
      if (name !== undefined) from.names.push(name);
      for (const { start, end } of uses) {
        const role = roles.get(start);
        // A callee must not get the module as its `this`.
        this.#text.update(
          start,
          end,
          role === "callee"
            ? `${SERVICES}.callee(${code}, "${local}")`
            : role === "shorthand"
              ? `${local}: ${code}`
              : code,
        );
      }
    }
  }
}

export function linkModule(program: Program, text: MagicString): StaticImport[] {
  const linker = new Linker(program, text);
  text.prepend(linker.prologue);
  return linker.imports;
}
