// npm run screenshot: draws docs/report.png from the real HTML report of a small API's suite.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BOOKSHOP } from "./support/bookshop.mjs";
import { launchChromium } from "./support/browser.mjs";

const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const parent = mkdtempSync(join(tmpdir(), "yamlsuite-screenshot-"));
const browser = await launchChromium();
try {
  const cwd = join(parent, "bookshop");
  mkdirSync(cwd);
  for (const [name, text] of Object.entries(BOOKSHOP)) writeFileSync(join(cwd, name), text);
  spawnSync(process.execPath, [inRepo("apps/cli/dist/bin.cjs"), "run", "--html", "report.html"], { cwd });
  const page = await browser.newPage({ viewport: { width: 1000, height: 1236 } });
  await page.goto(pathToFileURL(join(cwd, "report.html")).href);
  await page.screenshot({ path: inRepo("docs/report.png") });
} finally {
  await browser.close();
  rmSync(parent, { recursive: true, force: true });
}
