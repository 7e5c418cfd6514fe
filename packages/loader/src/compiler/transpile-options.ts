import ts from "typescript";
import type { CompilerOptions } from "../files/tsconfigs.ts";
import type { CompileSettings } from "./facts.ts";

/** Node needs JSX compiled even where the tsconfig leaves that to a bundler. */
function jsxMode({ jsx, jsxFactory }: CompilerOptions): ts.JsxEmit {
  if (jsx === "react-jsxdev") return ts.JsxEmit.ReactJSXDev;
  const isClassic = jsx === "react" || (jsx !== "react-jsx" && jsxFactory !== undefined);
  return isClassic ? ts.JsxEmit.React : ts.JsxEmit.ReactJSX;
}

/** As in tsc, this follows the `target`, whose default is ES5. With no tsconfig, fields are JavaScript's own. */
function definesFields(options: CompilerOptions | undefined): boolean {
  if (!options) return true;
  const { useDefineForClassFields, target, module } = options;
  if (useDefineForClassFields !== undefined) return useDefineForClassFields;
  return target === undefined ? /^node/i.test(module ?? "") : /^es(next|202[2-9]|20[3-9]\d)$/i.test(target);
}

export function transpileOptions({ format, options }: CompileSettings): ts.CompilerOptions {
  const chosen = options ?? {};
  return {
    // The newest that every supported Node runs. Decorators, `accessor` and `using` are newer, and so are compiled.
    target: ts.ScriptTarget.ES2022,
    // Where it finds no package.json, as here, NodeNext writes CommonJS and leaves `import()` as it is.
    module: format === "module" ? ts.ModuleKind.Preserve : ts.ModuleKind.NodeNext,
    moduleDetection: format === "module" ? ts.ModuleDetectionKind.Force : ts.ModuleDetectionKind.Legacy,
    esModuleInterop: true,
    sourceMap: true,
    newLine: ts.NewLineKind.LineFeed,
    useDefineForClassFields: definesFields(options),
    experimentalDecorators: chosen.experimentalDecorators,
    emitDecoratorMetadata: chosen.experimentalDecorators && chosen.emitDecoratorMetadata,
    // The metadata of `string | null` depends on it.
    strictNullChecks: chosen.strictNullChecks ?? chosen.strict,
    alwaysStrict: chosen.alwaysStrict ?? chosen.strict,
    verbatimModuleSyntax: chosen.verbatimModuleSyntax,
    jsx: jsxMode(chosen),
    jsxFactory: chosen.jsxFactory,
    jsxFragmentFactory: chosen.jsxFragmentFactory,
    jsxImportSource: chosen.jsxImportSource,
    reactNamespace: chosen.reactNamespace,
  };
}
