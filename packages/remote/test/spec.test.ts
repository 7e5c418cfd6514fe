import { expect, test } from "vitest";
import { parseSpec } from "../src/targets/spec.ts";

test("a spec is a count and key=value parts", () => {
  expect(parseSpec("3*ssh=me@box//chdir=/a b//nice=5//env:URL=http://x/?a=b//node=/opt/node")).toEqual({
    count: 3,
    host: "me@box",
    chdir: "/a b",
    nice: 5,
    node: "/opt/node",
    env: { URL: "http://x/?a=b" },
  });
});

test.each([
  ["ssh=-oProxyCommand=x", 'cannot start with "-"'],
  ["ssh=a;b", "NAME or USER@NAME"],
  ["ssh=", "needs a value"],
  ["popen//ssh=a", "either popen or ssh"],
  ["node=x", "either popen or ssh"],
  ["0*popen", "count"],
  ["popen//nice=high", "nice must be"],
  ["popen//chdr=x", '"chdr" is not one of'],
  ["popen//env:A B=1", "env:NAME=VALUE"],
])("%s is refused", (text, reason) => {
  expect(() => parseSpec(text)).toThrow(reason);
});
