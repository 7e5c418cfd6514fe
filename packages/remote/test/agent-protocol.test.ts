import { once } from "node:events";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { readEntries, toLine } from "../src/targets/agent-protocol.ts";

/** Feeds the text in single bytes, so that every line and character is cut somewhere. */
async function read(text) {
  const bytes = Array.from(Buffer.from(text), (byte) => Buffer.of(byte));
  const input = Readable.from(bytes, { objectMode: false });
  const seen = [];
  readEntries(
    input,
    (entry) => seen.push(entry),
    () => seen.push("damage"),
  );
  await once(input, "end");
  return seen;
}

test("only a line feed ends a message, and other programs' output is passed over", async () => {
  const entry = { message: "a\u2028b\u2029c\u0085d\re\n😀" };
  expect(await read(`Welcome\n$ ${toLine(entry)}${toLine(entry)}bye\n`)).toEqual([entry, entry]);
});

test("a damaged message is reported, and ends the reading", async () => {
  const line = toLine({ kill: true });
  expect(await read(line + line.replace("true", "noise\ntrue") + line)).toEqual([{ kill: true }, "damage"]);
});
