import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./support/project.ts";

/** The project is in `real`, and `link` leads there. `shared` is outside it, and deliberately linked into it. */
function linkedProject() {
  return project({
    "real/package.json": "{}",
    "real/yamlsuite.config.yml": "test_types: [{Any: {method: ./h.js#h}}]",
    "real/h.js": "exports.h = ({ origin }) => origin;",
    "real/conftest.js": 'exports.fixtures = { origin: (_, use) => use("root") };',
    "real/tests/conftest.js": "exports.fixtures = { origin: ({ origin }, use) => use(origin + '/tests') };",
    "real/tests/deep/test_a.yml": "tests: [{a: {$expect: root/tests}}, {b: {$expect: root/tests}}]",
    "shared/test_s.yml": "tests: [{s: {$expect: root}}]",
  })
    .link("link", "real")
    .link("deep", "real/tests/deep")
    .link("real/borrowed", "../shared");
}

const [A, B, S] = ["tests/deep/test_a.yml::a", "tests/deep/test_a.yml::b", "borrowed/test_s.yml::s"];

test.each([
  [
    ["-c", "@link/yamlsuite.config.yml", "tests"],
    [A, B],
  ],
  [["@link"], [A, B, S]],
  [
    ["@link/tests", "tests", "@deep"],
    [A, B],
  ],
  [["@deep/test_a.yml::b"], [B]],
  [["@link/borrowed"], [S]],
  [["--ignore", "@link/tests/deep"], [S]],
  [
    ["--ignore", "@shared"],
    [A, B],
  ],
  [["--deselect", "@link/tests/deep/test_a.yml::a", "--deselect", "@shared/test_s.yml"], [B]],
  [
    ["--confcutdir", "@link", "@link/tests"],
    [A, B],
  ],
])("%j finds the same tests and conftests as the real path would", async (args, ids) => {
  const p = linkedProject();
  const absolute = args.map((arg) => (arg.startsWith("@") ? join(p.root, arg.slice(1)) : arg));
  expect(await p.run(absolute, { cwd: "link" })).toMatchObject({ ids, code: 0, report: { warnings: [] } });
});

test("a project without a config is found through a link too", async () => {
  const p = project({
    "real/package.json": "{}",
    "real/conftest.js": "exports.fixtures = { n: (_, use) => use(1) };",
    "real/sub/test_a.js": "exports.testN = ({ n }) => n === 1;",
  }).link("link", "real");
  const { ids, code } = await p.run([p.path("link/sub"), "sub"], { cwd: "real" });
  expect([ids, code]).toEqual([["sub/test_a.js::testN"], 0]);
});
