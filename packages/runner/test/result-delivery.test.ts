import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseTestFile } from "@yamlsuite/core/reading";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { ResultDelivery } from "../src/results/result-delivery.ts";
import { applyUpdates } from "../src/results/updater.ts";

vi.mock("../src/results/updater.ts", () => ({ applyUpdates: vi.fn() }));

beforeEach(() => {
  applyUpdates.mockReset();
  applyUpdates.mockImplementation(async (_project, mismatched) =>
    mismatched.map(({ index }) => ({ outcome: "passed", message: `updated ${index}` })),
  );
});

const passed = { outcome: "passed" };
const failed = () => ({ outcome: "failed", failure: { message: "differs", path: ["$expect"] } });
const revision = { revised: {} };
const itemIn = (file) => ({ file, kind: "code" });
const updatedTogether = () => applyUpdates.mock.calls.map(([, mismatched]) => mismatched.map(({ index }) => index));

function expecting(...items) {
  const delivered = new Map();
  const state = { testEnded: vi.fn((index, result) => delivered.set(index, result)), fail: vi.fn() };
  const delivery = new ResultDelivery({ root: tmpdir() }, state);
  items.forEach((item, index) => delivery.expect(index, item));
  return { delivery, delivered, state, order: () => state.testEnded.mock.calls.map(([index]) => index) };
}

test("a result is delivered at once, and only once", () => {
  const { delivery, order } = expecting(itemIn("a"), itemIn("a"));
  for (const index of [1, 1, 0, 7]) delivery.add(index, passed);
  expect(order()).toEqual([1, 0]);
});

test("results do not overtake a failure that waits for the YAML parser to find its line", async () => {
  const folder = mkdtempSync(join(tmpdir(), "yamlsuite-delivery-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, text] = [join(folder, "a"), "tests:\n  - wrong:\n      x: 1\n      $expect: 2\n"];
  writeFileSync(path, text);
  const [testCase] = parseTestFile(text, "a").cases;
  const yamlItem = { file: "a", kind: "yaml", path, line: testCase.line, testCase };
  const { delivery, delivered, order } = expecting(itemIn("b"), yamlItem, itemIn("b"), itemIn("b"));
  [passed, failed(), passed, failed()].forEach((result, index) => delivery.add(index, result));
  expect(order()).toEqual([0]);
  await delivery.flush();
  expect(order()).toEqual([0, 1, 2, 3]);
  expect(delivered.get(1).excerpt).toMatchObject({ marked: 4 });
});

test("a file's mismatches are updated together, once its last test has ended", async () => {
  const { delivery, delivered, order } = expecting(itemIn("a"), itemIn("a"), itemIn("a"), itemIn("b"));
  delivery.add(0, failed(), revision);
  delivery.add(1, failed(), revision);
  delivery.add(3, passed);
  expect([updatedTogether(), order()]).toEqual([[], [3]]);
  delivery.add(2, passed);
  expect(updatedTogether()).toEqual([[0, 1]]);
  await delivery.flush();
  expect([updatedTogether(), order()]).toEqual([[[0, 1]], [3, 2, 0, 1]]);
  expect([0, 1].map((index) => delivered.get(index).message)).toEqual(["updated 0", "updated 1"]);
});

test("a run that stops early still updates what it found, and waits for a failure that comes of that", async () => {
  applyUpdates.mockResolvedValue([failed()]);
  const { delivery, delivered } = expecting(itemIn("a"), itemIn("a"));
  delivery.add(0, failed(), revision);
  await delivery.flush();
  expect([updatedTogether(), delivered.get(0)?.outcome]).toEqual([[[0]], "failed"]);
});

test("an error while updating fails the run", async () => {
  const error = new Error("broken");
  applyUpdates.mockRejectedValue(error);
  const { delivery, state } = expecting(itemIn("a"));
  delivery.add(0, failed(), revision);
  await delivery.flush();
  expect(state.fail.mock.calls).toEqual([[error]]);
});
