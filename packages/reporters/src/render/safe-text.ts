// Titles, messages and output are data. Nothing in them may move the cursor or restyle the screen.

/** Control sequences, operating-system commands with their end, and two-character escapes. */
// oxlint-disable-next-line no-control-regex
const ESCAPES = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b[()][A-Z0-9]/g;
/** Controls, and the characters that reorder the text around them. */
export const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function stripEscapes(text: string): string {
  return text.replace(ESCAPES, "");
}

function spellOut(character: string): string {
  if (character === "\t") return "  ";
  if (character === "\n" || character === "\r") return JSON.stringify(character).slice(1, -1);
  const code = character.charCodeAt(0).toString(16);
  return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code}`;
}

export function safeLine(text: string): string {
  return stripEscapes(text).replace(UNSAFE, spellOut);
}

/** Like `safeLine`, but an escape sequence is spelled out. In a diff, it may be the very difference. */
export function visibleLine(text: string): string {
  return text.replace(UNSAFE, (character) => (character === "\t" ? "\\t" : spellOut(character)));
}

export function safeLines(text: string): string[] {
  return text
    .replace(/[\r\n]+$/, "")
    .split(/\r?\n/)
    .map(safeLine);
}
