import { join } from "node:path";
import { expect, test } from "vitest";
import { REPO, project, start } from "./support/project.ts";

test("the linter refuses imports that point the wrong way", async () => {
  const p = project({
    "packages/worker/src/a.ts":
      'import type { B } from "./b.ts";\nimport "@yamlsuite/runner";\nimport "@yamlsuite/core";',
    "packages/worker/src/b.ts": 'export type B = typeof import("./a.ts");',
    "packages/core/src/x/one.ts": 'import "../y/two.ts";',
    "packages/core/src/x/three.ts": 'export * from "../../../cache/src/index.ts";',
    "packages/core/src/y/two.ts": 'import "../x/three.ts";',
  });
  const { code, stderr } = await start(process.execPath, [join(REPO, "scripts/check-imports.mjs"), p.root], {
    cwd: p.root,
  }).done;
  expect([code, ...stderr.trim().split("\n")]).toEqual([
    1,
    expect.stringContaining("three.ts has an export *"),
    expect.stringContaining("three.ts reaches out of its package"),
    "packages/worker/src/a.ts may not import @yamlsuite/runner.",
    expect.stringMatching(/^Files import each other: .*a\.ts.*b\.ts/),
    expect.stringMatching(/^Folders import each other: .*src\/x.*src\/y/),
  ]);
});
