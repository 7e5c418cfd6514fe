import type { View } from "./view.ts";

const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** One word of a POSIX shell. */
function posixWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A word that is safe to print and to paste. Control characters need the `$'…'` form of bash and zsh. */
function pasteable(word: string): string {
  if (process.platform === "win32")
    return /^[\w=:./-]+$/.test(word) ? word : `'${word.replace(CONTROL, " ").replaceAll("'", "''")}'`;
  if (word.search(CONTROL) === -1) return posixWord(word);
  const bytes = (character: string): string => Buffer.from(character).toString("hex").replace(/../g, "\\x$&");
  return `$'${word.replace(/['\\]/g, "\\$&").replace(CONTROL, bytes)}'`;
}

export function rerunCommand(
  { file, title }: { file: string; title: string },
  args: readonly string[],
  view: View,
): string {
  const id = `${view.path(file).replace(/^-/, "./-")}::${title}`;
  return ["npx yamlsuite run", ...[id, ...args].map(pasteable)].join(" ");
}
