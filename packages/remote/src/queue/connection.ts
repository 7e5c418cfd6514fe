import { createRequire } from "node:module";
import { join } from "node:path";
import type { Redis, RedisOptions } from "ioredis";
import { UsageError, messageOf } from "@yamlsuite/core/internal";
import { withinLimit } from "@yamlsuite/runner";

const CONNECT_SECONDS = 5;

export interface Connection {
  bullmq: typeof import("bullmq");
  /** Fails at once while Redis is away. */
  redis: Redis;
  /** A new client for BullMQ, which waits for Redis to come back. Disconnect it when done. */
  open(): Redis;
  /** The URL without its credentials. */
  label: string;
}

/** Both are optional installs: beside the project, or beside yamlsuite. */
function loadLibraries(root: string): { bullmq: Connection["bullmq"]; Redis: typeof Redis } {
  for (const from of [join(root, "package.json"), import.meta.url]) {
    const require = createRequire(from);
    try {
      const bullmqPath = require.resolve("bullmq");
      return { bullmq: require(bullmqPath), Redis: createRequire(bullmqPath)("ioredis").default };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw new UsageError("--queue needs BullMQ, which is not installed.", {
    hint: "npm install --save-dev bullmq ioredis",
  });
}

function labelOf(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // An `@` after the host means that a `/`, `?` or `#` cut a password in two.
  if (
    parsed &&
    /^rediss?:$/.test(parsed.protocol) &&
    /^(\/\d*)?$/.test(parsed.pathname) &&
    !(parsed.search + parsed.hash).includes("@")
  ) {
    return `${parsed.protocol}//${parsed.host}${parsed.pathname}`;
  }
  throw new UsageError("The value of --queue is not a Redis URL.", {
    hint: "Write redis://[USER:PASSWORD@]HOST:PORT[/DB], with the password percent-encoded.",
  });
}

export async function connect(url: string, root: string): Promise<Connection> {
  const label = labelOf(url);
  const libraries = loadLibraries(root);
  let lastError: unknown;
  const client = (options: RedisOptions): Redis =>
    new libraries.Redis(url, { retryStrategy: () => 250, ...options } as object).on(
      "error",
      (error) => (lastError = error),
    );
  const redis = client({ lazyConnect: true, enableOfflineQueue: false, commandTimeout: CONNECT_SECONDS * 1000 });
  try {
    await withinLimit(CONNECT_SECONDS, () => redis.connect().then(() => redis.ping()));
  } catch (error) {
    redis.disconnect();
    const reason = (lastError as NodeJS.ErrnoException | undefined)?.code ?? messageOf(lastError ?? error);
    throw new UsageError(`Cannot reach Redis at ${label}: ${reason}`, {
      hint: "Check that it is running, and the URL's host, port and password.",
    });
  }
  return { bullmq: libraries.bullmq, redis, label, open: () => client({ maxRetriesPerRequest: null }) };
}
