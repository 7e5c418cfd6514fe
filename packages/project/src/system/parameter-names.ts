// Reads which names a function destructures from one of its parameters. This runs in every worker, where loading a
// JavaScript parser would cost more than the rest of its start-up.

/** The function that a wrapper such as `mark` stands for. */
export const WRAPPED = Symbol.for("yamlsuite.wrapped");

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/.source;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//.source;
const REGEX = /(?<=[=(,:]\s*)\/(?:\\.|\[.*?\]|[^/\\\n])+\//.source;
const TOKEN = new RegExp(`${COMMENT}|${STRING}|${REGEX}|=>|[\\p{ID_Continue}$]+|\\S`, "gu");

function* tokensOf(source: string): Generator<string> {
  for (const [token] of source.matchAll(TOKEN)) if (!/^\/[/*]/.test(token)) yield token;
}

function scan(source: string, position: number): string[] {
  const names: string[] = [];
  let previous: string | undefined;
  let inParameters = false;
  let passed = 0;
  let depth = 0;
  for (const token of tokensOf(source)) {
    if (!inParameters) {
      if (token === "=>" || token === "{") return [];
      inParameters = token === "(";
      continue;
    }
    const isWanted = passed === position;
    if (depth === 0 && (isWanted ? token !== "{" : token === ")")) return [];
    if (depth === 0 && token === ",") passed++;
    if (isWanted && depth === 1 && (previous === "{" || previous === ",") && !"}[.".includes(token))
      names.push(token.replace(/^["']|["']$/g, ""));
    if ("{[(".includes(token)) depth++;
    else if ("}])".includes(token) && --depth === 0 && isWanted) break;
    previous = token;
  }
  return names;
}

/** `position` counts the parameters from 0. */
export function parameterNames(fn: object, position = 0): string[] {
  const inner = (fn as { [WRAPPED]?: object })[WRAPPED];
  return inner ? parameterNames(inner, position) : scan(Function.prototype.toString.call(fn), position);
}
