import { AsyncResource } from "node:async_hooks";
import type { FromWorker, LinkListener, Target, WorkerLink } from "@yamlsuite/project/protocol";
import { now, setImmediate, setTimeout } from "@yamlsuite/project/system";
import type { Environment } from "@yamlsuite/project/workspace";
import { WorkerEngine } from "./engine/engine.ts";

const busyResources = (): number => process.getActiveResourcesInfo().filter((kind) => kind !== "Immediate").length;

function connect(environment: Environment, listener: LinkListener): WorkerLink {
  let pending: FromWorker[] = [];
  // Bound, so that what reporters print is not taken for the output of the test that sent the message.
  const flushSoon = AsyncResource.bind(() =>
    setImmediate(() => {
      const messages = pending;
      pending = [];
      listener.messages(messages);
    }),
  );
  const resourcesBefore = busyResources();
  const { exit } = process;
  process.exit = (code) => {
    throw new Error(`process.exit(${code ?? ""}) was called.`);
  };
  const engine = new WorkerEngine({
    environment: async () => environment,
    send(message) {
      if (message.type === "drained") return;
      pending.push(message);
      if (pending.length === 1) flushSoon();
    },
    async waitForLeftovers(ms) {
      const until = now() + ms;
      while (busyResources() > resourcesBefore && now() < until) await new Promise((resolve) => setTimeout(resolve, 5));
    },
    exit() {
      process.exit = exit;
      setImmediate(() => listener.exit({ code: 0, signal: null, stdout: "", stderr: "" }));
    },
  });
  return { send: (message) => engine.receive(message), kill: () => engine.receive({ type: "stop" }) };
}

/** The "worker" of `-n 0`: the same engine, in the controller's own process. Nothing can stop it from outside. */
export function inlineTarget(environment: Environment): Target {
  return {
    label: "inline",
    selfManaged: true,
    needsWholeList: true,
    connect: (listener) => connect(environment, listener),
  };
}
