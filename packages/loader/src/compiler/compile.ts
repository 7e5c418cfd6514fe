import { basename, extname } from "node:path";
import remapping from "@jridgewell/remapping";
import MagicString from "magic-string";
import ts from "typescript";
import { isTypeScript, needsCompiling } from "../files/paths.ts";
import type { CompileSettings, Compiled, Facts } from "./facts.ts";
import { parse } from "./read-facts.ts";
import { mayHaveAsserts, rewriteAsserts } from "./rewrite-asserts.ts";
import { importByRequire, markTypes, requireNamespaces } from "./rewrite-imports.ts";
import { findSyntaxFault, syntaxError, type SyntaxFault } from "./syntax-errors.ts";
import { transpileOptions } from "./transpile-options.ts";

type Rewrite = (file: ts.SourceFile, text: MagicString) => void;

function rewritesFor(
  source: string,
  path: string,
  { format, options, types, importsByRequire }: CompileSettings,
): Rewrite[] {
  const rewrites: Rewrite[] = [];
  // Built JavaScript has a source map of its own, which a change would make wrong.
  const isBuilt = !needsCompiling(path) && /^\/\/# sourceMappingURL=/m.test(source);
  if (mayHaveAsserts(source) && !isBuilt) rewrites.push(rewriteAsserts);
  if (types.length > 0) rewrites.push((file, text) => markTypes(file, text, types));
  if (importsByRequire) rewrites.push(importByRequire);
  if (format === "commonjs" && isTypeScript(path) && options && !options.esModuleInterop)
    rewrites.push(requireNamespaces);
  return rewrites;
}

function rewritten(source: string, path: string, rewrites: Rewrite[]): Compiled {
  if (rewrites.length === 0) return {};
  const [file, text] = [parse(source, path), new MagicString(source)];
  for (const rewrite of rewrites) rewrite(file, text);
  return text.hasChanged()
    ? { code: text.toString(), map: text.generateMap({ hires: true, source: basename(path) }).toString() }
    : {};
}

function transpile(source: string, path: string, settings: CompileSettings): Required<Compiled> | SyntaxFault {
  // The format is settled, so the name must not say `.mts` or `.cts`.
  const fileName = `module${extname(path).replace(/^\.[cm]/, ".")}`;
  const compilerOptions = transpileOptions(settings);
  const output = ts.transpileModule(source, { fileName, compilerOptions, reportDiagnostics: true });
  const fault = output.diagnostics!.find(({ file }) => file !== undefined);
  if (!fault) return { code: output.outputText.replace(/\/\/# sourceMappingURL=\S+$/, ""), map: output.sourceMapText! };
  const { line, character } = fault.file!.getLineAndCharacterOfPosition(fault.start!);
  return { message: ts.flattenDiagnosticMessageText(fault.messageText, "\n"), line: line + 1, column: character + 1 };
}

/** The map goes into the module itself, so its source is the module's own name. */
function mapToSource(maps: string[], path: string): string {
  const { mappings } = maps.length === 1 ? JSON.parse(maps[0]!) : remapping(maps, () => null);
  return JSON.stringify({ version: 3, sources: [encodeURIComponent(basename(path))], names: [], mappings });
}

function translate(
  source: string,
  path: string,
  facts: Facts,
  settings: CompileSettings,
  rewrites: Rewrite[],
): Compiled | SyntaxFault {
  const steps = [rewritten(source, path, rewrites)];
  if (needsCompiling(path) || (settings.format === "commonjs" && facts.hasModuleSyntax)) {
    const output = transpile(steps[0]!.code ?? source, path, settings);
    if ("message" in output) return output;
    steps.unshift(output);
  }
  const maps = steps.flatMap(({ map }) => map ?? []);
  const { code } = steps[0]!;
  const map = maps.length > 0 ? mapToSource(maps, path) : undefined;
  return findSyntaxFault(code ?? source, settings.format, map) ?? { code, map };
}

/** Throws a `SyntaxError` that points into the file. */
export function compile(text: string, path: string, facts: Facts, settings: CompileSettings): Compiled {
  const source = text.replace(/^\ufeff/, "");
  const rewrites = rewritesFor(source, path, settings);
  let result = translate(source, path, facts, settings, rewrites);
  // A rewrite moves the columns of a fault, and must never be the cause of one.
  if ("message" in result && rewrites.length > 0) result = translate(source, path, facts, settings, []);
  if ("message" in result) throw syntaxError(result, source, path);
  return result;
}
