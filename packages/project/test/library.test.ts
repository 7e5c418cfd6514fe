import { deprecate } from "node:util";
import { expect, test } from "vitest";
import { skip } from "@yamlsuite/core";
import { cmdexec, sysexec, sysfind } from "../src/library/commands.ts";
import { mark } from "../src/library/mark.ts";
import { deprecatedCall, raises } from "../src/library/raises.ts";
import { std } from "../src/library/std.ts";

const boom = () => {
  throw Object.assign(new RangeError("too big"), { code: 7 });
};

test("raises returns the error that fits", async () => {
  for (const pattern of [RangeError, "big", /^too/, { code: 7, message: /big/ }])
    expect(raises(pattern, boom)).toBeInstanceOf(RangeError);
  expect(await raises(async () => boom())).toBeInstanceOf(RangeError);
});

test("raises says what went wrong, and lets a skip through", async () => {
  expect(() => raises(RangeError, () => 1)).toThrow("did not throw");
  expect(() => raises(TypeError, boom)).toThrow("threw the wrong error: RangeError: too big");
  await expect(raises("x", async () => 1)).rejects.toThrow("did not throw");
  expect(() => raises(undefined, boom)).toThrow("given undefined");
  expect(() => raises(() => skip("later"))).toThrow("later");
});

test("deprecatedCall needs a deprecation warning", async () => {
  expect(
    deprecatedCall(
      deprecate((n) => n + 1, "old"),
      1,
    ),
  ).toBe(2);
  expect(
    await deprecatedCall(() =>
      Promise.resolve().then(() => process.emitWarning("old", { type: "DeprecationWarning" })),
    ),
  ).toBeUndefined();
  expect(() => deprecatedCall(() => 1)).toThrow("did not emit");
});

test("sysexec passes arguments as they are, and cmdexec uses a shell", async () => {
  expect(await sysexec(process.execPath, "-p", "process.argv[1]", "$HOME; a b")).toBe("$HOME; a b\n");
  expect((await cmdexec("echo a && echo b")).split(/\s+/)).toEqual(["a", "b", ""]);
  await expect(sysexec(process.execPath, "-e", "console.error('bad'); process.exit(3)")).rejects.toSatisfy(
    (error: any) => error.status === 3 && error.stderr === "bad\n" && error.message.endsWith("status 3\nbad"),
  );
});

test("sysfind asks the checker", () => {
  expect(sysfind("node")).toMatch(/node/);
  expect(sysfind("node", { checker: () => false })).toBeUndefined();
  expect(sysfind("no-such-program-anywhere")).toBeUndefined();
});

test("std has Node's modules and no others", () => {
  expect(std.path.basename("a/b")).toBe("b");
  expect(() => std.nope).toThrow('no built-in module "nope"');
});

test("mark refuses what would silently do nothing", () => {
  expect(() => mark({ skipp: true } as any, () => {})).toThrow('Did you mean "skip"?');
  expect(() => mark({ each: [] }, () => {})).toThrow("at least one entry");
});
