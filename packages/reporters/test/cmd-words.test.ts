import { afterEach, beforeEach, expect, test } from "vitest";
import { pasteable } from "../src/render/shell-words.ts";

const { platform } = process;
beforeEach(() => void Object.defineProperty(process, "platform", { value: "win32" }));
afterEach(() => void Object.defineProperty(process, "platform", { value: platform }));

test.each([
  ["C:\\a/b.yml::c", "C:\\a/b.yml::c"],
  ["", '""'],
  ["it's a & b", `"it's a & b"`],
  ['say "hi"', '"say ""hi"""'],
  ['a\\b \\" c\\', '"a\\b \\\\"" c\\\\"'],
  ["5% of 10%", '"5% of 10%"'],
  ["in %PATH% now", '"in "^%"PATH"^%" now"'],
  ["a\nb", '"a b"'],
])("%j is written for cmd.exe", (word, written) => expect(pasteable(word)).toBe(written));
