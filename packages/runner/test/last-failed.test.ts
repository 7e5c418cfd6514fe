import { describe, expect, test, vi } from "vitest";
import { LastFailed } from "../src/selection/last-failed.ts";

vi.mock("@yamlsuite/project/files", async (original) => ({
  ...(await original()),
  fileExists: (_root, file) => file !== "deleted",
}));

const itemsOf = (...ids) => ids.map((id) => ({ id, file: id.split("::")[0] }));

function knowing(failures, options = {}) {
  const cache = {
    stored: Object.fromEntries(failures.map((id) => [id, true])),
    get: () => cache.stored,
    update: async (_key, change) => void (cache.stored = change(cache.stored)),
  };
  const plugin = new LastFailed({ root: "/project", cache, config: { getOption: (flag) => options[flag] ?? false } });
  return {
    plugin,
    cache,
    select: (...ids) => plugin.hooks.modifyItems(itemsOf(...ids)).map(({ id }) => id),
    end: (id, outcome, more) => plugin.hooks.onEvent({ type: "test-end", test: { id }, result: { outcome, ...more } }),
    async saved() {
      await plugin.hooks.sessionFinish();
      return Object.keys(cache.stored).toSorted();
    },
  };
}

describe("selecting", () => {
  test.each([
    [{ "--lf": true }, ["b::2", "a::2"], ["a::2", "b::2"]],
    [{ "--ff": true }, ["b::2", "a::2"], ["a::2", "b::2", "a::1", "b::1"]],
    [{ "--lf": true }, ["b"], ["b::1", "b::2"]],
    [{ "--lf": true }, ["elsewhere::1"], ["a::1", "a::2", "b::1", "b::2"]],
    [{ "--lf": true, "--lfnf": "none" }, [], []],
    [{ "--ff": true, "--lfnf": "none" }, [], ["a::1", "a::2", "b::1", "b::2"]],
  ])("%j after the failures %j", (options, failures, expected) => {
    const { select, plugin } = knowing(failures, options);
    expect([select("a::1", "a::2", "b::1", "b::2"), plugin.choseNothing]).toEqual([expected, expected.length === 0]);
  });

  test("a file that is still broken is a failure, so --lf does not fall back to everything", () => {
    const { plugin, select } = knowing(["broken"], { "--lf": true });
    plugin.onFile("broken", [], false);
    expect(select("a::1")).toEqual([]);
  });

  test("only --lf with known failures narrows the files to read", () => {
    expect(knowing(["a::1", "a::2", "b"], { "--lf": true }).plugin.filesToRead).toEqual(new Set(["a", "b"]));
    expect(knowing([], { "--lf": true }).plugin.filesToRead).toBeUndefined();
    expect(knowing(["a::1"], { "--ff": true }).plugin.filesToRead).toBeUndefined();
  });
});

describe("remembering", () => {
  test("a failure is forgotten only when its test really ran and did not fail", async () => {
    const { end, saved } = knowing(["a::mended", "a::stopped", "a::filtered", "a::unselected"]);
    end("a::mended", "passed");
    end("a::stopped", "not-run");
    end("a::filtered", "skipped", { filtered: true });
    end("a::new", "error");
    expect(await saved()).toEqual(["a::filtered", "a::new", "a::stopped", "a::unselected"]);
  });

  test("a pass on one target does not undo a failure on another", async () => {
    const { end, saved } = knowing([]);
    end("a::1", "failed");
    end("a::1", "passed");
    expect(await saved()).toEqual(["a::1"]);
  });

  test("removed tests and files are forgotten, but not tests that a broken file may still hold", async () => {
    const { plugin, saved } = knowing(["a::kept", "a::renamed", "deleted::1", "broken::1"]);
    plugin.onFile("a", itemsOf("a::kept"), true);
    plugin.onFile("broken", [], false);
    expect(await saved()).toEqual(["a::kept", "broken", "broken::1"]);
  });

  test("a mended file passes its failure on to those of its tests that have not passed yet", async () => {
    const { plugin, end, saved } = knowing(["a"]);
    plugin.onFile("a", itemsOf("a::1", "a::2"), true);
    end("a::1", "passed");
    expect(await saved()).toEqual(["a::2"]);
  });

  test("an error that names a test or a file counts against it, and a warning does not", async () => {
    const { plugin, saved } = knowing([]);
    for (const problem of [
      { severity: "error", testId: "a::1" },
      { severity: "error", testFile: "b" },
      { severity: "warning", testId: "c::1", testFile: "c" },
    ])
      plugin.hooks.onEvent({ type: "problem", problem });
    expect(await saved()).toEqual(["a::1", "b"]);
  });

  test("what another run has saved meanwhile is kept", async () => {
    const { cache, end, saved } = knowing(["a::mended there"]);
    cache.stored = { "a::failed there": true };
    end("a::failed here", "failed");
    expect(await saved()).toEqual(["a::failed here", "a::failed there"]);
  });

  test("--collect-only saves nothing", async () => {
    expect(await knowing(["deleted::1"], { "--collect-only": true }).saved()).toEqual(["deleted::1"]);
  });
});
