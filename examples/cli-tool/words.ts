// Lists the most frequent words of some files, or of its input.
import { readFile, writeFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { parseArgs } from "node:util";

function countWords(input: string): [word: string, count: number][] {
  const counts = new Map<string, number>();
  for (const word of input.toLowerCase().match(/\p{L}+/gu) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].toSorted(([, a], [, b]) => b - a);
}

async function main(): Promise<void> {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: { top: { type: "string" }, json: { type: "boolean" }, out: { type: "string" } },
  });
  const top = values.top ?? process.env["WORDS_TOP"] ?? "10";
  if (!/^[1-9]\d*$/.test(top)) throw new Error(`--top must be a whole number above 0, not "${top}".`);

  const inputs = files.length > 0 ? files.map((file) => readFile(file, "utf8")) : [text(process.stdin)];
  const counts = countWords((await Promise.all(inputs)).join("\n")).slice(0, Number(top));
  const output = values.json
    ? `${JSON.stringify(Object.fromEntries(counts))}\n`
    : counts.map(([word, count]) => `${count} ${word}\n`).join("");
  if (values.out === undefined) process.stdout.write(output);
  else await writeFile(values.out, output);
}

main().catch((error: Error) => {
  process.stderr.write(`words: ${error.message}\n`);
  process.exitCode = 2;
});
