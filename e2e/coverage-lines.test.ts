// Coverage is true to the source, however that was compiled.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { cases, lcovOf, marked, neverRan, readLcov } from "./support/coverage.ts";
import { NODE, REPO, project, start } from "./support/project.ts";

const SHOP = `import assert from "node:assert";

interface Item {
  price: number;
  note?: string;
}

enum Size {
  Small,
  Large,
}

export class Cart {
  static made = 0;
  items: Item[] = [];
  constructor(private readonly owner: string) {
    Cart.made++;
  }
  add(item: Item): this {
    assert(item.price >= 0 && this.owner !== "");
    this.items.push(item);
    return this;
  }
  get first(): Item {
    return this.items[0]; // never
  }
  async empty(): Promise<void> {
    assert.ok(this.items.length > 0); // never
    this.items = []; // never
  }
}

export function unused(text: string): string {
  const loud = text.toUpperCase(); // never
  return loud; // never
}

export const double = (n: number): number =>
  n * 2; // never

export const labels = {
  of(size: Size): string {
    switch (size) {
      case Size.Small:
        return "klein 🛒";
      default:
        return "groß"; // never
    }
  },
  none() {
    return ""; // never
  },
};

export default function () {
  return 1; // never
}

export async function total(price: number, rate = 2): Promise<number> {
  const cart = new Cart("me").add({ price });
  if (price > 100) {
    throw new Error("too dear"); // never
  } else if (price < 0) return 0;
  let sum = 0;
  for (const item of cart.items) {
    if (item.note)
      continue; // never
    sum += await Promise.resolve(item.price);
  }
  try {
    labels.of(Size.Small);
  } catch {
    sum = -1; // never
  }
  /* v8 ignore next */
  if (sum === 77) {
    sum = 0;
  }
  return sum > 50 ? sum : sum * rate;
}
`;

const IDLE = `export function idle(n: number) {
  return n + 1; // never
}
idle(1); // never
`;

const call = (file) => ({ $call: [`./${file}#total`, 4], $expect: 8 });

test("agrees with vitest on which lines never ran", async () => {
  const p = project({
    "package.json": '{"type": "module"}',
    "src/shop.ts": SHOP,
    "src/idle.ts": IDLE,
    "test_a.yml": cases(call("src/shop.ts")),
    "shop.test.ts":
      'import { total } from "./src/shop.ts";\ntest("total", async () => expect(await total(4)).toBe(8));',
  });
  expect(await p.run(["--coverage", "--strict"])).toMatchObject({ code: 0 });
  const ours = lcovOf(p);
  expect(neverRan(ours)).toEqual({ "src/idle.ts": marked(IDLE), "src/shop.ts": marked(SHOP) });

  p.link("node_modules/@vitest", join(REPO, "e2e/node_modules/@vitest"));
  const flags = ["enabled", "include=src/**", "reporter=lcovonly", "reportsDirectory=theirs"];
  const args = ["run", "--globals", ...flags.map((flag) => `--coverage.${flag}`)];
  const vitest = start(process.execPath, [join(REPO, "node_modules/vitest/vitest.mjs"), ...args], { cwd: p.root });
  expect(await vitest.done).toMatchObject({ code: 0 });
  expect(neverRan(ours)).toEqual(neverRan(readLcov(p.read("theirs/lcov.info"))));
});

function built(name, module, target) {
  const compilerOptions = { module, target, sourceMap: true, esModuleInterop: true };
  const { outputText, sourceMapText } = ts.transpileModule(SHOP, { fileName: `${name}.ts`, compilerOptions });
  const map = JSON.stringify({ ...JSON.parse(sourceMapText), sources: [`../${name}.ts`] });
  return { [`${name}.ts`]: SHOP, [`dist/${name}.js`]: outputText, [`dist/${name}.js.map`]: map };
}

test("a source has the same figures as CommonJS, as an ES module, built, and under another loader", async () => {
  const p = project({
    "package.json": "{}",
    "common.cts": SHOP,
    "module.mts": SHOP,
    "windows.mts": `\ufeff${SHOP.replaceAll("\n", "\r\n")}`,
    "other.ts": SHOP,
    ...built("new", "commonjs", "es2022"),
    ...built("old", "commonjs", "es2015"),
    "test_a.yml": cases(...["common.cts", "module.mts", "windows.mts", "dist/new.js", "dist/old.js"].map(call), {
      $run: [
        NODE,
        "--require",
        join(REPO, "e2e/node_modules/tsx/dist/cjs/index.cjs"),
        "-e",
        "require(process.env.FILE).total(4)",
      ],
    }),
  });
  const { code, report } = await p.run(["--coverage"], { env: { FILE: p.path("other.ts") } });
  expect([code, report.warnings]).toEqual([0, []]);
  const figures = { never: marked(SHOP), lines: "24/36", branches: "8/13", functions: "4/10" };
  const files = ["common.cts", "module.mts", "new.ts", "old.ts", "other.ts", "windows.mts"];
  expect(lcovOf(p)).toEqual(Object.fromEntries(files.map((file) => [file, figures])));
});

test("counts JavaScript, decorators and JSX by what was written", async () => {
  const body = `function check(n) {
  const ok = [n].map((each) => assert(each > 0));
  if (n > 5)
    assert.ok(n < 9); // never
  return ok.length;
}
`;
  const files = {
    "asserts.cjs": `const assert = require("node:assert");\n${body}exports.check = check;`,
    "asserts.mjs": `import assert from "node:assert";\nexport ${body}`,
    "untouched.mjs": `#!/usr/bin/env node\nconst assert = Boolean;\nexport ${body}`,
    "decorated.ts": `const Tag = (..._: unknown[]): any => () => {};
@Tag()
export class Service {
  @Tag()
  since: Date;
  constructor(@Tag() private map: Map<string, string>) { // never
    map.clear(); // never
  }
  @Tag()
  find(when: Date): Date {
    return when; // never
  }
}
export const check = () => 1;
`,
    "view.jsx": "export function View() {\n  return <b>{1}</b>; // never\n}\n",
  };
  const p = project({
    ...files,
    "tsconfig.json": '{"compilerOptions": {"experimentalDecorators": true, "emitDecoratorMetadata": true}}',
    "test_a.yml": cases(
      ...Object.keys(files)
        .slice(0, 4)
        .map((file) => ({ $call: [`./${file}#check`, 1], $expect: 1 })),
    ),
  });
  expect(await p.run(["--coverage", "--strict"])).toMatchObject({ code: 0 });
  const lcov = lcovOf(p);
  expect(neverRan(lcov)).toEqual(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, marked(text)])));
  for (const file of ["asserts.cjs", "asserts.mjs", "untouched.mjs"])
    expect(lcov[file]).toMatchObject({ branches: "1/2", functions: "2/2" });
  expect(lcov["decorated.ts"]).toMatchObject({ lines: "2/5", branches: "0/0", functions: "3/5" });
});

test("warns of a build that is old or has no map, and of a file that is not code", async () => {
  const map = { version: 3, sources: ["../src/a.js"], sourcesContent: ["earlier();"], names: [], mappings: "AAAA" };
  const p = project({
    "src/a.js": "later();",
    "src/broken.js": "let = = 1;",
    "dist/a.js": "exports.a = 1;\n//# sourceMappingURL=a.js.map",
    "dist/a.js.map": JSON.stringify(map),
    "dist/b.js": "exports.b = 1;",
    "main.js": 'require("./dist/a.js"), require("./dist/b.js");',
    "test_a.yml": cases({ $run: ["./main.js"] }),
  });
  const { report } = await p.run(["--coverage"]);
  expect(report.warnings).toMatchObject([
    { message: expect.stringContaining("no source map that leads to its source (dist/b.js)") },
    { file: "src/a.js", message: expect.stringContaining("does not match it") },
    { file: "src/broken.js", message: expect.stringContaining("cannot be read as code") },
  ]);
  expect(neverRan(lcovOf(p))).toEqual({ "main.js": [], "src/a.js": [1] });
});
