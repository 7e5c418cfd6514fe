import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PROBE = fileURLToPath(new URL("memory-probe.cjs", import.meta.url));

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Seconds for the whole process. A run that does not pass every case is no measurement. */
function timeOnce({ name, cwd, args, expected, before }, env) {
  before?.();
  const startedAt = performance.now();
  const run = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  const seconds = (performance.now() - startedAt) / 1000;
  if (run.status === 0 && run.stdout.includes(expected)) return seconds;
  throw new Error(`${name} did not report "${expected}":\n${(run.stdout + run.stderr).slice(-2000)}`);
}

/** The peak resident megabytes of its largest process. The probe costs time, so these runs are not the timed ones. */
function memoryOnce(contender) {
  const folder = mkdtempSync(join(tmpdir(), "yamlsuite-bench-memory-"));
  timeOnce(contender, { BENCH_MEMORY: folder, NODE_OPTIONS: `--require ${JSON.stringify(PROBE)}` });
  const kilobytes = readdirSync(folder).map((file) => Number(readFileSync(join(folder, file), "utf8")));
  rmSync(folder, { recursive: true });
  return Math.max(...kilobytes) / 1024;
}

/** Medians by name. Contenders take turns, so that a busy moment on the machine is shared among them. */
export function measure(contenders, { rounds, memoryRounds = 0 }) {
  const takeTurns = (count, once) =>
    Array.from({ length: count }, () => contenders.map((contender) => once(contender)));
  takeTurns(1, timeOnce);
  const [times, memories] = [takeTurns(rounds, timeOnce), takeTurns(memoryRounds, memoryOnce)];
  const column = (table, at) => median(table.map((row) => row[at]));
  return Object.fromEntries(
    contenders.map(({ name }, at) => [name, { seconds: column(times, at), megabytes: column(memories, at) }]),
  );
}
