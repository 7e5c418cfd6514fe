import { UNSAFE } from "./safe-text.ts";

/** One word of a POSIX shell. */
function posixWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

const NAMED_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeControl(character: string): string {
  return NAMED_ESCAPES[character] ?? Buffer.from(character).toString("hex").replace(/../g, "\\x$&");
}

/** Programs on Windows split their own command line. Backslashes count only before a quote. */
function doubleQuoted(text: string): string {
  return `"${text.replace(/\\+/g, doubleBeforeQuote).replaceAll('"', '""')}"`;
}

function doubleBeforeQuote(backslashes: string, at: number, text: string): string {
  const next = text[at + backslashes.length] ?? '"';
  return next === '"' ? backslashes.repeat(2) : backslashes;
}

/** One word of cmd.exe, which has no way to write a control character. */
function cmdWord(word: string): string {
  if (/^[\w=:./\\-]+$/.test(word)) return word;
  const text = word.replace(UNSAFE, " ");
  // It fills in %NAME% even between quotes, and only outside them does ^ escape.
  const mayNameVariable = /%[a-z_][\w()]*(:[^%]*)?%/i.test(text);
  return mayNameVariable ? text.split("%").map(doubleQuoted).join("^%") : doubleQuoted(text);
}

/** A word that is safe to print and to paste. Control characters need the `$'…'` form of bash and zsh. */
export function pasteable(word: string): string {
  if (process.platform === "win32") return cmdWord(word);
  if (word.search(UNSAFE) === -1) return posixWord(word);
  return `$'${word.replace(/['\\]/g, "\\$&").replace(UNSAFE, escapeControl)}'`;
}

export function pasteableLine(words: readonly string[]): string {
  return words.map(pasteable).join(" ");
}
