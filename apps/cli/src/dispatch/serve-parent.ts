// The child's side of child-run.ts: performs one run that a parent process asks for, and sends it the events.
import { once } from "node:events";
import type { RunEvent } from "@yamlsuite/core/model";
import { adoptEarlyWorker, type EarlyWorker } from "@yamlsuite/runner/spawn";
import { live } from "../base/lifetime.ts";
import type { ChildRequest, FromChild } from "../child/child-run.ts";
import { run } from "../commands/run.ts";

const BATCH_MS = 30;
/** The most events in one message. The parent cannot handle key presses while it decodes a message. */
const LARGEST_BATCH = 1000;

export async function serveParent(early: EarlyWorker | undefined): Promise<never> {
  adoptEarlyWorker(early);
  const toParent = process.send!.bind(process);
  delete process.send;
  const cancelled = new AbortController();
  process
    .on("disconnect", () => cancelled.abort())
    .on("message", (message) => message === "cancel" && cancelled.abort());
  const [request] = (await once(process, "message")) as [ChildRequest];
  process.chdir(request.cwd);
  // An open channel keeps this process alive. If a hook awaits something that can never happen, the process must be
  // free to exit, so that `live` reports the fault instead of hanging.
  process.channel?.unref();

  let batch: FromChild = { events: [], dependencies: [] };
  function flush(sent: () => void = () => {}): void {
    const ended = new Set(batch.events.map((event) => event.type === "test-end" && event.test.index));
    // A live view shows which tests are running, so it needs no start event for a test that ends in the same batch.
    const events = request.isLive
      ? batch.events.filter((event) => event.type !== "test-start" || !ended.has(event.test.index))
      : batch.events;
    toParent({ ...batch, events }, sent);
    batch = { events: [], dependencies: [] };
  }
  function onEvent(event: RunEvent): void {
    if (batch.events.push(event) >= LARGEST_BATCH) flush();
  }
  setInterval(() => batch.events.length > 0 && flush(), BATCH_MS).unref();

  return live(async (signalled) => {
    const interrupted = AbortSignal.any([signalled, cancelled.signal]);
    const code = await run({
      ...request,
      interrupted,
      isWatched: request.isLive,
      onEvent,
      onDependency: (path, of, glob) => void batch.dependencies.push([path, of ?? null, glob ?? null]),
    });
    process.channel?.ref();
    await new Promise<void>((sent) => flush(sent));
    return code;
  });
}
