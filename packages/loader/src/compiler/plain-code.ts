import ts from "typescript";

/** A file as JavaScript that is as close to its source as can be. It is for parsing, and is never run. */
export interface PlainCode {
  code: string;
  /** Those of a source map. */
  mappings: string;
}

export function plainCode(source: string, path: string): PlainCode {
  const output = ts.transpileModule(source.replace(/^\ufeff/, ""), {
    fileName: /\.[cm]?ts$/.test(path) ? "module.ts" : "module.tsx",
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      jsx: ts.JsxEmit.React,
      // Of the two kinds of decorator, this one leaves the body of a class as it is.
      experimentalDecorators: true,
      noEmitHelpers: true,
      sourceMap: true,
      newLine: ts.NewLineKind.LineFeed,
    },
  });
  const fault = output.diagnostics!.find(({ file }) => file !== undefined);
  if (fault) throw new SyntaxError(ts.flattenDiagnosticMessageText(fault.messageText, "\n"));
  return { code: output.outputText, mappings: JSON.parse(output.sourceMapText!).mappings };
}
