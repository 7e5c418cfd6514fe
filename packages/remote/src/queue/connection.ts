import type { Redis, RedisOptions } from "ioredis";
import { UsageError, usageErrorOf } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import { withinLimit } from "@yamlsuite/project/fixtures";
import { loadLibraries, type Libraries } from "./libraries.ts";
import { redisProblem } from "./redis-errors.ts";
import { parseRedisUrl, type RedisAddress } from "./redis-url.ts";

/** Every key starts with this. */
export const PREFIX = "yamlsuite";

const CONNECT_SECONDS = 5;

export interface Connection {
  bullmq: Libraries["bullmq"];
  /** Fails at once while Redis is away. */
  redis: Redis;
  /** A new client for BullMQ, which waits for Redis to come back. Disconnect it when done. */
  open(): Redis;
  /** The URL without its credentials. */
  label: string;
}

/** Finds now what would later go wrong in silence, or make a run wait for ever. */
async function checkServer(redis: Redis, { options, label }: RedisAddress): Promise<void> {
  let info: string;
  try {
    // If ioredis cannot select a database, it carries on in database 0.
    if (options.db !== 0) await redis.select(options.db);
    // BullMQ cannot start without INFO, and does its work in scripts that write.
    info = await redis.info();
    await redis.eval("return redis.call('unlink', KEYS[1])", 1, `${PREFIX}:probe`);
  } catch (error) {
    throw usageErrorOf(redisProblem(label, error));
  }
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1] ?? "noeviction";
  const isUnlimited = /^maxmemory:0\s/m.test(info);
  if (policy !== "noeviction" && !isUnlimited) {
    throw new UsageError(`Redis at ${label} has the maxmemory-policy ${policy}, so it may drop tests and results.`, {
      hint: "Set its maxmemory-policy to noeviction.",
    });
  }
}

export async function connect(url: string, root: string): Promise<Connection> {
  const address = parseRedisUrl(url);
  const { label } = address;
  const libraries = loadLibraries(root);
  let lastError: unknown;
  const client = (options: RedisOptions): Redis =>
    new libraries.Redis({ ...address.options, retryStrategy: () => 250, ...options } as object).on(
      "error",
      (error) => (lastError = error),
    );
  const redis = client({
    lazyConnect: true,
    enableOfflineQueue: false,
    // Its only effect here would be a warning of ioredis's own, before ours.
    enableReadyCheck: false,
    commandTimeout: CONNECT_SECONDS * 1000,
  });
  try {
    await withinLimit(CONNECT_SECONDS, () => redis.connect().then(() => redis.ping()));
  } catch (error) {
    redis.disconnect();
    const reason = (lastError as NodeJS.ErrnoException | undefined)?.code ?? messageOf(lastError ?? error);
    throw new UsageError(`Cannot reach Redis at ${label}: ${reason}`, {
      hint: "Check that it is running, and the URL's host, port and password.",
    });
  }
  await checkServer(redis, address).catch((error: unknown) => {
    redis.disconnect();
    throw error;
  });
  return { bullmq: libraries.bullmq, redis, label, open: () => client({ maxRetriesPerRequest: null }) };
}
