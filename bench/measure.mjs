import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PROBE = fileURLToPath(new URL("memory-probe.cjs", import.meta.url));

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** User and system time of all ended child processes, and of theirs. Only Linux tells it, in hundredths of a second. */
function childrenCpuSeconds() {
  if (process.platform !== "linux") return NaN;
  const fields = readFileSync("/proc/self/stat", "utf8").split(") ").at(-1).split(" ");
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

/** Times the whole process. A run that does not pass every case is no measurement. */
function timeOnce({ name, cwd, command = process.execPath, args, env, expected, before }, extraEnv) {
  before?.();
  const [startedAt, cpuBefore] = [performance.now(), childrenCpuSeconds()];
  const run = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    env: { ...process.env, NO_COLOR: "1", ...env, ...extraEnv },
  });
  const seconds = (performance.now() - startedAt) / 1000;
  const hasPassed = typeof expected === "string" ? run.stdout.includes(expected) : expected.test(run.stdout);
  if (run.status === 0 && hasPassed) return { seconds, cpuSeconds: childrenCpuSeconds() - cpuBefore };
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

/** Results by name. Contenders take turns, so that a busy moment on the machine is shared among them. */
export function measure(contenders, { rounds, memoryRounds = 0 }) {
  const takeTurns = (count, once) =>
    Array.from({ length: count }, () => contenders.map((contender) => once(contender)));
  takeTurns(1, timeOnce);
  const [times, memories] = [takeTurns(rounds, timeOnce), takeTurns(memoryRounds, memoryOnce)];
  const resultOf = (at) => ({
    seconds: median(times.map((round) => round[at].seconds)),
    // A median would keep the coarse steps of the clock.
    cpuSeconds: mean(times.map((round) => round[at].cpuSeconds)),
    megabytes: median(memories.map((round) => round[at])),
  });
  return Object.fromEntries(contenders.map(({ name }, at) => [name, resultOf(at)]));
}
