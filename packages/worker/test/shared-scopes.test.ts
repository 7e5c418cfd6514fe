import { expect, test } from "vitest";
import { SharedScopes, documentKey } from "../src/attempts/shared-scopes.ts";

function openScopes() {
  const [announced, faults] = [[], []];
  const scopes = new SharedScopes(
    0,
    (teardown) => announced.push(teardown),
    ({ label, error }, file) => faults.push([label, error.message, file]),
  );
  return { scopes, announced, faults };
}

const jobOf = (document) => ({ file: "a.yml", setup: { scenario: { document } } });

test("a key keeps its scope until that is closed, and the worker's own scope does not count as in use", async () => {
  const { scopes } = openScopes();
  const [own, wasInUse, ofFile] = [scopes.get(undefined), scopes.inUse, scopes.get("a.ts")];
  expect([wasInUse, scopes.inUse]).toEqual([false, true]);
  expect(scopes.get("a.ts")).toBe(ofFile);
  await scopes.keepOnly(new Set([undefined]));
  expect(scopes.inUse).toBe(false);
  expect(scopes.get(undefined)).toBe(own);
  expect(scopes.get("a.ts")).not.toBe(ofFile);
});

test("scopes close latest first, and the controller hears when each teardown begins and ends", async () => {
  const { scopes, announced } = openScopes();
  for (const key of [undefined, "a.ts", "a.ts::Class"]) scopes.get(key).defer(key ?? "worker", () => {});
  await scopes.keepOnly(new Set());
  expect(announced).toEqual([
    { label: "a.ts::Class", file: "a.ts" },
    undefined,
    { label: "a.ts", file: "a.ts" },
    undefined,
    { label: "worker", file: undefined },
    undefined,
  ]);
});

test("each document has its own scope, which closes before its file's even if it was used first", async () => {
  const { scopes } = openScopes();
  const closed = [];
  for (const document of [0, 1]) scopes.ofDocument(jobOf(document)).defer("", () => closed.push(document));
  scopes.get("a.yml").defer("", () => closed.push("file"));
  await scopes.keepOnly(new Set(["a.yml", documentKey(jobOf(1))]));
  expect(closed).toEqual([0]);
  await scopes.keepOnly(new Set());
  expect(closed).toEqual([0, 1, "file"]);
});

test("a teardown that throws is reported with its file, and the others still run", async () => {
  const { scopes, faults } = openScopes();
  for (const key of ["a.ts", "b.ts::Class"]) scopes.get(key).defer(key, () => Promise.reject(new Error("broken")));
  await scopes.keepOnly(new Set());
  expect(faults).toEqual([
    ["b.ts::Class", "broken", "b.ts"],
    ["a.ts", "broken", "a.ts"],
  ]);
});
