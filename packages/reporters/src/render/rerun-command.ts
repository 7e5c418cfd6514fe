import { testId } from "@yamlsuite/core/internal";
import { UNSAFE } from "./safe-text.ts";
import type { View } from "./view.ts";

/** One word of a POSIX shell. */
function posixWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A word that is safe to print and to paste. Control characters need the `$'…'` form of bash and zsh. */
function pasteable(word: string): string {
  if (process.platform === "win32")
    return /^[\w=:./-]+$/.test(word) ? word : `'${word.replace(UNSAFE, " ").replaceAll("'", "''")}'`;
  if (word.search(UNSAFE) === -1) return posixWord(word);
  const bytes = (character: string): string => Buffer.from(character).toString("hex").replace(/../g, "\\x$&");
  return `$'${word.replace(/['\\]/g, "\\$&").replace(UNSAFE, bytes)}'`;
}

export function rerunCommand(
  { file, title }: { file: string; title: string },
  args: readonly string[],
  view: View,
): string {
  const id = testId({ file: view.path(file).replace(/^-/, "./-"), name: title });
  return ["npx yamlsuite run", ...[id, ...args].map(pasteable)].join(" ");
}
