import { expect, test, vi } from "vitest";
import { attempt, plan, row } from "./fake-host.ts";

const loaded = vi.hoisted(() => []);
vi.mock("json-p3", (original) => (loaded.push("json-p3"), original()));
vi.mock("ajv-formats", () => (loaded.push("ajv"), { default: () => {} }));

test("a library is loaded only for a case that needs it", async () => {
  const use = async (yaml) => {
    const text = row(`$call: [a#b, {a: 1}]\n$expect: ${yaml}`);
    await plan(text);
    return [(await attempt(text)).outcome, ...loaded];
  };
  expect(await use("!like {a: 1}")).toEqual(["passed"]);
  expect(await use('!at {"$.a": 1}')).toEqual(["passed", "json-p3"]);
  expect(await use("!schema {type: object}")).toEqual(["passed", "json-p3", "ajv"]);
});
