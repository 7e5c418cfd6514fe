// One run on behalf of a parent process. See child-run.ts.
import { once } from "node:events";
import type { RunEvent } from "@yamlsuite/core/internal";
import { adoptEarlyWorker, type EarlyWorker } from "@yamlsuite/runner/spawn";
import { live } from "../base/lifetime.ts";
import type { ChildRequest, FromChild } from "../child/child-run.ts";
import { run } from "../commands/run.ts";

const BATCH_MS = 30;
/** Small enough that the parent decodes one between two key presses. */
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
  // Otherwise the channel would keep a hook that can never settle waiting for ever.
  process.channel?.unref();

  let batch: FromChild = { events: [], dependencies: [] };
  function flush(sent: () => void = () => {}): void {
    const ended = new Set(batch.events.map((event) => event.type === "test-end" && event.test.index));
    // An app has no use for the start of a test that is over already.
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
