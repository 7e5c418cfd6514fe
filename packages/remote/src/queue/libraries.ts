// BullMQ and ioredis are optional installs. The package accepts any version of them, since a project may have its own
// for another purpose and never use the queue. So their versions are checked here.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Redis } from "ioredis";
import { UsageError } from "@yamlsuite/core/model";

const BULLMQ_MAJOR = 6;
const OLDEST_IOREDIS_MAJOR = 5;

export interface Libraries {
  bullmq: typeof import("bullmq");
  Redis: typeof Redis;
}

interface Installed {
  path: string;
  version: string;
  major: number;
}

function findPackage(name: string, from: string): Installed | undefined {
  const require = createRequire(from);
  try {
    const { version } = require(`${name}/package.json`) as { version: string };
    return { path: require.resolve(name), version, major: Number.parseInt(version) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

function unusable(needed: string, found: Installed | undefined, install: string): UsageError {
  const lack = found
    ? `${needed}, but ${found.version} is installed`
    : `${needed.split(" ")[0]}, which is not installed`;
  return new UsageError(`--queue needs ${lack}.`, { hint: `npm install --save-dev ${install}` });
}

/** Looks beside the project, and then beside yamlsuite. */
export function loadLibraries(root: string): Libraries {
  const found = [join(root, "package.json"), import.meta.url].flatMap((from) => findPackage("bullmq", from) ?? []);
  const bullmq = found.find(({ major }) => major === BULLMQ_MAJOR);
  if (!bullmq) throw unusable(`BullMQ ${BULLMQ_MAJOR}`, found[0], `bullmq@${BULLMQ_MAJOR} ioredis`);
  const ioredis = findPackage("ioredis", bullmq.path);
  if (!ioredis || ioredis.major < OLDEST_IOREDIS_MAJOR)
    throw unusable(`ioredis ${OLDEST_IOREDIS_MAJOR} or later`, ioredis, "ioredis@latest");
  const load = createRequire(bullmq.path);
  return { bullmq: load(bullmq.path), Redis: load(ioredis.path).default };
}
