// In double quotes, each blank line after a `\` at a line's end is a line break (YAML 1.2, production 112). Both
// libraries lose one of them, each in its own way, so such text is spelled out before they read it.

const BLANK_AFTER_ESCAPE = /\\\r?\n[ \t]*\r?\n/;
/** Other escapes are matched too, so that the second half of a `\\` is never taken for an escape. */
const ESCAPE = /\\(?:\r?\n((?:[ \t]*\r?\n)+)[ \t]*|[^])/g;

/** Double-quoted source that says the same with `\n` escapes, or nothing if it has no such blank line. */
export function spellOutEscapedBreaks(quoted: string): string | undefined {
  if (!BLANK_AFTER_ESCAPE.test(quoted)) return undefined;
  return quoted.replace(ESCAPE, (escape, blankLines: string | undefined) =>
    blankLines === undefined ? escape : "\\n".repeat(blankLines.split("\n").length - 1),
  );
}
