// Reads the regular expressions of schemas, which are often written for other engines than JavaScript's.

/** An escape, with a hyphen beside it if it stands for a class, as in `[\w-.]`. */
const ESCAPE = /-?\\[dsw]-?|\\./gis;
/** The escapes that mean the same without the `u` flag as they do in other engines. */
const PORTABLE_ESCAPE = /\\(?:[bBdDsSwWfnrtvck]|[xu](?!\{)|[^A-Za-z])/g;
const FOREIGN_SYNTAX = /\\[A-Za-z]|\[:[a-z]+:\]|&&\[/;

function compiled(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Spells `\_` and `[\w-.]`, which many published patterns have, in a way that the `u` flag allows. */
function respelled(source: string): string {
  return source.replace(ESCAPE, (escape) => {
    if (/\\[dsw]/i.test(escape)) return escape.replaceAll("-", "\\x2d");
    return /\\[a-z\d]/i.test(escape) ? escape : `\\u${escape.charCodeAt(1).toString(16).padStart(4, "0")}`;
  });
}

/** Throws a `SyntaxError` for a pattern that JavaScript cannot read, or would read as something else. */
export function compilePattern(source: string): RegExp {
  const withUnicode = compiled(source, "u") ?? compiled(respelled(source), "u");
  if (withUnicode) return withUnicode;
  // Without the flag, `\A` would be the letter A, and `\p{Alnum}` those eight characters.
  const foreign = FOREIGN_SYNTAX.exec(source.replace(PORTABLE_ESCAPE, "_"))?.[0];
  if (foreign) throw new SyntaxError(`Invalid regular expression: /${source}/: JavaScript cannot read its ${foreign}`);
  return new RegExp(source);
}
