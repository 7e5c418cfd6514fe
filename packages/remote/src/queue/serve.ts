import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { Board, HEARTBEAT_MS } from "./board.ts";
import { connect } from "./connection.ts";
import { Shift, type ShiftOptions } from "./shift.ts";

interface ServeOptions extends Omit<ShiftOptions, "connection" | "name"> {
  url: string;
}

/** `yamlsuite worker`: takes part in every run that is announced, until it is interrupted. */
export async function serveQueue(options: ServeOptions): Promise<void> {
  const { url, root, interrupted, log } = options;
  const connection = await connect(url, root);
  const name = `${hostname()}:${process.pid}`;
  const shifts = new Map<string, Promise<void>>();
  const faults: unknown[] = [];
  log(`worker ${name} is waiting for runs on ${connection.label}`);

  async function look(): Promise<void> {
    const runIds = await Board.runIds(connection);
    for (const runId of runIds) {
      const board = new Board(connection, runId);
      const state = await board.state();
      // Its controller died without cleaning up.
      if (state === undefined) await board.erase();
      const announcement = state === "open" && !shifts.has(runId) && (await board.announcement());
      if (announcement)
        shifts.set(
          runId,
          new Shift({ ...options, connection, name }, board)
            .work(announcement)
            .catch((error: unknown) => void faults.push(error)),
        );
    }
    for (const [runId, shift] of shifts) if (!runIds.includes(runId)) void shift.then(() => shifts.delete(runId));
  }

  for (let isConnected = true; !interrupted.aborted && faults.length === 0; await sleep(HEARTBEAT_MS)) {
    const succeeded = await look().then(
      () => true,
      () => false,
    );
    if (succeeded !== isConnected) log(succeeded ? "Redis is back" : `lost Redis at ${connection.label}; trying again`);
    isConnected = succeeded;
  }
  if (faults.length > 0) throw faults[0];
  await Promise.all(shifts.values());
  connection.redis.disconnect();
}
