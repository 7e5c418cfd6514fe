// Only white space changes. Parsing and printing again would round big integers and drop repeated keys.

/** What stands for the middle of a text that was too long for a report. */
export const CUT_MARK = / … \(\d+ characters cut\) … /;

/** A string, which may lack its end; an empty pair of brackets; a punctuation mark; or a number or word. */
const TOKEN = /"(?:[^"\\]|\\.)*"?|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s{}[\],:"]+/gs;
/** Indentation stops growing here, since its size is the square of the depth. */
const DEEPEST = 20;

function indented(json: string): string {
  let depth = 0;
  let text = "";
  const newLine = (): string => `\n${"  ".repeat(Math.max(0, Math.min(depth, DEEPEST)))}`;
  for (const [token] of json.matchAll(TOKEN)) {
    if (token === "{" || token === "[") {
      depth++;
      text += token + newLine();
    } else if (token === "}" || token === "]") {
      depth--;
      text += newLine() + token;
    } else if (token === ",") text += token + newLine();
    else if (token === ":") text += ": ";
    else text += token;
  }
  return text;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Indents a body that is JSON, or the start of one that was cut. Bad JSON stays as it came, since it may be the fault. */
export function indentJson(body: string, contentType: string): string {
  if (!/json/i.test(contentType) || !/^\s*[{[]/.test(body)) return body;
  if (isJson(body)) return indented(body);
  const cut = CUT_MARK.exec(body);
  if (!cut) return body;
  return [indented(body.slice(0, cut.index)), cut[0].trim(), body.slice(cut.index + cut[0].length)].join("\n");
}
