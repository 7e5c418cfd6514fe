import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "./connection.ts";
import { redisProblem } from "./redis-errors.ts";
import { RunConsumer, type ConsumerOptions } from "./run-consumer.ts";
import { HEARTBEAT_MS, RunStore } from "./run-store.ts";

interface ServeOptions extends Omit<ConsumerOptions, "connection" | "name"> {
  url: string;
}

/** `yamlsuite worker`: takes part in every run that is published, until it is interrupted. */
export async function serveQueue(options: ServeOptions): Promise<void> {
  const { url, root, interrupted, log } = options;
  const connection = await connect(url, root);
  const name = `${hostname()}:${process.pid}`;
  const consumers = new Map<string, Promise<void>>();
  const faults: unknown[] = [];
  log(`worker ${name} is waiting for runs on ${connection.label}`);

  async function pollRuns(): Promise<void> {
    const runIds = await RunStore.runIds(connection);
    for (const runId of runIds) {
      const store = new RunStore(connection, runId);
      const state = await store.state();
      // Its controller died without cleaning up.
      if (state === undefined) await store.erase();
      const description = state === "open" && !consumers.has(runId) && (await store.description());
      if (description)
        consumers.set(
          runId,
          new RunConsumer({ ...options, connection, name }, store)
            .work(description)
            .catch((error: unknown) => void faults.push(error)),
        );
    }
    for (const [runId, consumer] of consumers)
      if (!runIds.includes(runId)) void consumer.then(() => consumers.delete(runId));
  }

  for (let isConnected = true; !interrupted.aborted && faults.length === 0; await sleep(HEARTBEAT_MS)) {
    try {
      await pollRuns();
      if (!isConnected) log("Redis is back");
      isConnected = true;
    } catch (error) {
      if (isConnected) log(`${redisProblem(connection.label, error).message}; trying again`);
      isConnected = false;
    }
  }
  if (faults.length > 0) throw faults[0];
  await Promise.all(consumers.values());
  connection.redis.disconnect();
}
