import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { BOOKSHOP } from "../support/bookshop.mjs";
import { launchChromium } from "../support/browser.mjs";
import { project } from "../support/project.ts";

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Opens a project's report. A script error, a breach of the page's policy or a request fails the test. */
async function open(p, options = {}, hash = "") {
  const page = await browser.newPage(options);
  const url = pathToFileURL(p.path("report.html")).href;
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url + hash);
  return page;
}

const titles = (page) => page.locator(".case > summary .title").allTextContents();

const caseOf = (title, outcome, more = {}) => ({
  id: `test_a.yml::${title}`,
  file: "test_a.yml",
  line: 2,
  title,
  outcome,
  duration: 0.01,
  attempts: 1,
  ...more,
});

/** A project with the HTML report of these results. */
async function merged(tests, more = {}) {
  const report = { version: 1, exitCode: 1, duration: 1, summary: { deselected: 0 }, errors: [], warnings: [] };
  const p = project({ "part.json": JSON.stringify({ ...report, tests, ...more }) });
  await p.cli(["merge-reports", "part.json", "--html", "report.html"]);
  return p;
}

test("the report explains a failing step with nothing else open, also on a phone and in the dark", async () => {
  const p = project(BOOKSHOP);
  await p.run(["--html", "report.html"]);
  const page = await open(p);
  expect(await page.title()).toBe("Failed: 1 failed, 2 passed, 1 skipped");
  expect(await page.locator(".count").allTextContents()).toEqual(["✕1 failed", "✓2 passed", "–1 skipped"]);
  expect((await titles(page))[0]).toBe("a book keeps its price");
  const text = await page.locator(".case[open]").innerText();
  for (const part of [
    "body.price is 8; expected 7.5",
    "+     price: 8,",
    "- $http: !fill /books/{id}",
    "1. POST /books",
    '"title": "Flatland"',
    "curl http://127.0.0.1:",
    "stored Flatland at 8",
    "npx yamlsuite run 'test_books.yml::a book keeps its price'",
  ])
    expect(text).toContain(part);
  expect(await page.locator(".marked").innerText()).toMatch(/^> 11 .*price: 7\.5/);

  await page.locator(".case > summary", { hasText: "the shop starts empty" }).click();
  await page.getByText("$expect: {body: []}").waitFor();

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
  await page.setViewportSize({ width: 360, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  const plain = await open(p, { javaScriptEnabled: false });
  expect(await plain.locator("main").innerText()).toContain("test_books.yml::a book keeps its price - In step 2");
});

test("search and filters combine, and the keyboard reaches them", async () => {
  const page = await open(
    await merged([
      caseOf("apple pie", "passed", { type: "http", tags: ["smoke"] }),
      caseOf("apple tart", "passed", { type: "run", file: "test_b.yml" }),
      caseOf("plum pie", "failed", { type: "http", tags: ["smoke", "slow"], message: "too Sour" }),
    ]),
  );
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await titles(page)).toEqual(["plum pie"]);
  await page.keyboard.press("Enter");
  await page.keyboard.press("/");
  await page.keyboard.type("PIE");
  expect(await titles(page)).toEqual(["plum pie", "apple pie"]);
  await page.keyboard.type(" sour");
  expect(await titles(page)).toEqual(["plum pie"]);
  await page.getByRole("searchbox").fill("apple");
  for (const [key, value, found] of [
    ["file", "test_b.yml", ["apple tart"]],
    ["type", "http", ["apple pie"]],
    ["tag", "smoke", ["apple pie"]],
    ["tag", "slow", []],
  ]) {
    await page.getByLabel(`Filter by ${key}`).selectOption(value);
    expect(await titles(page)).toEqual(found);
    await page.getByLabel(`Filter by ${key}`).selectOption("");
  }
});

test("whatever a test says stays text, and its link finds it", async () => {
  const nasty = `</script><!--<script><img src=x onerror=alert(1)> #&%"'é😀`;
  const trip = { method: "GET", url: nasty, requestHeaders: [[nasty, nasty]], requestBody: nasty };
  const exchange = { kind: "http", trips: [trip], curl: [nasty] };
  const p = await merged(
    [
      caseOf(nasty, "failed", {
        message: nasty,
        stdout: nasty,
        failure: { name: "", message: nasty, frames: [], diff: { expected: nasty, actual: "" } },
        steps: [{ label: nasty, file: nasty, line: 1, outcome: "failed", duration: 0, exchange }],
      }),
    ],
    { errors: [{ message: nasty }], openapi: { covered: ["GET /a"], missing: [nasty] } },
  );
  const page = await open(p);
  expect(await titles(page)).toEqual([nasty]);
  expect(await page.locator(".message").textContent()).toBe(nasty);
  expect(await page.locator("#errors pre").textContent()).toBe(`error: ${nasty}`);
  expect(await page.locator("#openapi").textContent()).toContain(`1 of 2 operations reached–${nasty}not reached`);
  expect(await page.locator("img").count()).toBe(0);

  const linked = await open(p, {}, await page.getByText("Link to this case").getAttribute("href"));
  expect(await linked.locator("summary:focus .title").textContent()).toBe(nasty);
  const plain = await open(p, { javaScriptEnabled: false });
  expect(await plain.locator("pre").textContent()).toContain(`test_a.yml::${nasty} - ${nasty}`);
});

test("of 100,000 cases only a page is drawn, and any can be found or linked to", async () => {
  const tests = Array.from({ length: 100_000 }, (_, n) =>
    caseOf(`case ${n}.`, n === 99_000 ? "failed" : "passed", n === 77_777 ? { duration: 9, stdout: "slow one" } : {}),
  );
  const page = await open(await merged(tests));
  expect((await titles(page)).slice(0, 2)).toEqual(["case 99000.", "case 0."]);
  expect(await page.getByRole("status").textContent()).toBe("Showing 50 of 100,000");
  await page.getByText("Show more").click();
  expect(await titles(page)).toHaveLength(100);
  await page.locator("#slowest a").first().click();
  await page.getByText("slow one").waitFor();
  await page.getByRole("searchbox").fill("54321.");
  expect(await titles(page)).toEqual(["case 54321."]);
});

test("the audit shows a sample result with its places marked, as text", async () => {
  const p = project({
    "cart.mjs": `export const cart = () => ({ total: 3, owner: "<b>Ann</b>", items: [{ price: 1 }] }); export const one = () => 1;`,
    "test_a.yml": `tests:
- one: {$call: [./cart.mjs#one], $expect: 1}
- cart: {$call: [./cart.mjs#cart], $expect: !like {total: 3, items: [{price: !any number}]}}
`,
  });
  await p.run(["--audit", "--html", "report.html"]);
  const page = await open(p);
  const audit = page.locator("#audit");
  expect(await audit.locator(".title").allTextContents()).toEqual(["./cart.mjs#cart", "./cart.mjs#one"]);
  expect(await audit.innerText()).toContain("Unchecked in test_a.yml:3: result.owner");
  const lines = (grade) => audit.locator(`[data-grade=${grade}] pre`).allTextContents();
  expect([await lines("unchecked"), await lines("shape"), await lines("exact")]).toEqual([
    ['  owner: "<b>Ann</b>"'],
    ["      price: 1"],
    ["  total: 3"],
  ]);
  await audit.getByText("./cart.mjs#one").click();
  await audit.getByText("result: 1").waitFor();
});
