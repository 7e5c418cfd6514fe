// npm run screenshot: draws docs/app.svg from the real app, run on the shipping example with one answer made wrong.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { openTerminal } from "./support/terminal.mjs";

const [COLS, ROWS, CELL_WIDTH, CELL_HEIGHT, MARGIN] = [112, 20, 8.4, 18, 14];
const [PAPER, INK] = ["#1b1e24", "#d8dee9"];
const PALETTE = { 1: "#f07178", 2: "#a3d47c", 3: "#ebcb8b", 6: "#7fd0e0", 8: "#7b8494" };

const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const xOf = (column) => (MARGIN + column * CELL_WIDTH).toFixed(1);

function drawCell(cell, column, row) {
  const [x, y] = [xOf(column), MARGIN + row * CELL_HEIGHT];
  const highlight = cell.isInverse()
    ? `<rect x="${x}" y="${y}" width="${CELL_WIDTH + 0.5}" height="${CELL_HEIGHT}" fill="#39404d"/>`
    : "";
  const text = cell
    .getChars()
    .trim()
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const colour = cell.isDim() ? PALETTE[8] : cell.isFgPalette() && PALETTE[cell.getFgColor()];
  const style = `${colour ? ` fill="${colour}"` : ""}${cell.isBold() ? ' font-weight="bold"' : ""}`;
  return highlight + (text && `<text x="${x}" y="${y + 13}"${style}>${text}</text>`);
}

const cwd = mkdtempSync(join(tmpdir(), "yamlsuite-screenshot-"));
cpSync(inRepo("examples/shipping"), cwd, { recursive: true });
const file = join(cwd, "test_quotes.yml");
writeFileSync(file, readFileSync(file, "utf8").replace("cents: 1200", "cents: 1100"));

const app = openTerminal(process.execPath, [inRepo("apps/cli/dist/bin.cjs")], {
  cwd,
  env: { PATH: process.env.PATH },
  cols: COLS,
  rows: ROWS,
});
for (let waited = 0; !app.screen().includes("run 1 done"); waited++) {
  if (waited === 300) throw new Error(`The app did not finish its run:\n${app.screen()}`);
  await sleep(100);
}
const lines = Array.from({ length: ROWS }, (_, row) => {
  const line = app.terminal.buffer.active.getLine(row);
  return Array.from({ length: COLS }, (__, column) => drawCell(line.getCell(column), column, row)).join("");
});
app.child.write("q");
await app.exited;
rmSync(cwd, { recursive: true });

const [width, height] = [Math.ceil(COLS * CELL_WIDTH + 2 * MARGIN), ROWS * CELL_HEIGHT + 2 * MARGIN];
writeFileSync(
  inRepo("docs/app.svg"),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="ui-monospace, Menlo, 'DejaVu Sans Mono', monospace" font-size="14" fill="${INK}">
<rect width="100%" height="100%" rx="8" fill="${PAPER}"/>
${lines.join("\n")}
</svg>
`,
);
