import { UNSAFE } from "./safe-text.ts";

/** One word of a POSIX shell. */
function posixWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

const NAMED_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeControl(character: string): string {
  return NAMED_ESCAPES[character] ?? Buffer.from(character).toString("hex").replace(/../g, "\\x$&");
}

/** A word that is safe to print and to paste. Control characters need the `$'…'` form of bash and zsh. */
export function pasteable(word: string): string {
  if (process.platform === "win32")
    return /^[\w=:./-]+$/.test(word) ? word : `'${word.replace(UNSAFE, " ").replaceAll("'", "''")}'`;
  if (word.search(UNSAFE) === -1) return posixWord(word);
  return `$'${word.replace(/['\\]/g, "\\$&").replace(UNSAFE, escapeControl)}'`;
}

export function pasteableLine(words: readonly string[]): string {
  return words.map(pasteable).join(" ");
}
