// Bundled apart as CommonJS, so that even a synchronous `require` can load it, and only on a cache miss.
import { parse, type AnyNode, type Program } from "acorn";
import { ancestor } from "acorn-walk";
import MagicString from "magic-string";
import { transform, type Transform } from "sucrase";
import { SERVICES, errorAt, type Compiled } from "./compiled.ts";
import { explainAsserts } from "./explain-asserts.ts";
import { linkModule } from "./link-modules.ts";

function stripTypes(source: string, path: string): string {
  const transforms: Transform[] = [];
  if (/\.[cm]?tsx?$/.test(path)) transforms.push("typescript");
  if (path.endsWith("x")) transforms.push("jsx");
  if (transforms.length === 0) return source;
  const { code } = transform(source, {
    transforms,
    disableESTransforms: true,
    jsxRuntime: "automatic",
    production: true,
  });
  refuseNamespaces(source, code);
  return code;
}

/** The transform drops a namespace whole, which is right only if it holds nothing but types. */
function refuseNamespaces(source: string, code: string): void {
  const lines = code.split("\n");
  for (const match of source.matchAll(/^(?:export )?namespace [\w.]+ *\{(?:.*\}|[^]*?^\})/gm)) {
    const line = source.slice(0, match.index).split("\n").length;
    if (
      lines[line - 1]?.includes("namespace") ||
      !/\bexport (const|let|var|async|function|class|enum)\b/.test(match[0])
    )
      continue;
    throw Object.assign(new SyntaxError("A namespace that holds values is not supported. Use a module or an object."), {
      loc: { line },
    });
  }
}

function parseEither(code: string): Program {
  const options = { ecmaVersion: "latest", locations: true, ranges: true } as const;
  try {
    return parse(code, { ...options, sourceType: "module" });
  } catch (error) {
    try {
      return parse(code, { ...options, sourceType: "script", allowReturnOutsideFunction: true });
    } catch {
      throw error;
    }
  }
}

function declaredLines({ body }: Program): Record<string, number> {
  const lines: Record<string, number> = {};
  function note(name: string, at: AnyNode, value: AnyNode | null | undefined): void {
    lines[name] = at.loc!.start.line;
    if (value?.type !== "ClassDeclaration" && value?.type !== "ClassExpression") return;
    for (const member of value.body.body) {
      if ("key" in member && member.key.type === "Identifier")
        lines[`${name}.${member.key.name}`] = member.loc!.start.line;
    }
  }
  for (const statement of body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration") note(node.id.name, node, node);
    else if (node?.type === "VariableDeclaration") {
      for (const { id, init } of node.declarations) if (id.type === "Identifier") note(id.name, id, init);
    } else if (node?.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
      const { left, right } = node.expression;
      if (left.type === "MemberExpression" && left.property.type === "Identifier")
        note(left.property.name, left, right);
    }
  }
  return lines;
}

function compileUnguarded(source: string, path: string): Compiled {
  let text = new MagicString(stripTypes(source.replace(/^\ufeff/, "").replace(/^#!/, "//"), path));
  let program = parseEither(text.original);
  explainAsserts(program, text);
  if (text.hasChanged()) {
    text = new MagicString(text.toString());
    program = parseEither(text.original);
  }

  const isEsm = /\.m[jt]s$/.test(path) || program.body.some(({ type }) => /^(Import|Export)/.test(type));
  let isAsync = false;
  const noteAwait = (parents: AnyNode[]): void =>
    void (isAsync ||= !parents.some(({ type }) => type.includes("Function")));
  ancestor(program, {
    AwaitExpression: (_node, _state, parents) => noteAwait(parents),
    ForOfStatement: (node, _state, parents) => node.await && noteAwait(parents),
    VariableDeclaration: (node, _state, parents) => node.kind === "await using" && noteAwait(parents),
    ImportExpression: ({ start }) => void text.update(start, start + "import".length, `${SERVICES}.load`),
    MetaProperty: ({ meta }) => meta.name === "import" && void text.update(meta.start, meta.end, SERVICES),
  });
  const imports = isEsm ? linkModule(program, text) : [];
  return { code: text.toString(), imports, isEsm, isAsync, lines: declaredLines(program) };
}

/** Throws a `SyntaxError` that points into the file. */
export function compile(source: string, path: string): Compiled {
  try {
    return compileUnguarded(source, path);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    if (!loc) throw error;
    throw errorAt(
      new SyntaxError(
        message.replace(/ \(\d+:\d+\)$/, "").replace(/^Unexpected character '@'/, "Decorators are not supported"),
      ),
      path,
      loc.line,
    );
  }
}
