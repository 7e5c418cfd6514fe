// Chooses how a command is started: by a spawner where there can be one, and else by Node.
import type { Child, ChildOptions } from "./child.ts";
import type { Launch } from "./launch.ts";
import { Spawner } from "./spawner.ts";

const IS_LINUX = process.platform === "linux";
const PERL = "/usr/bin/perl";

/** One spawner for each result of `inheritance`. The value is `undefined` if no spawner can start on this machine. */
const spawners = new Map<string, Promise<Spawner | undefined>>();
let umask = 0o022;

/**
 * The umask and the user and group ids of this process, as a key. A handler can change them, and a command must inherit
 * the current ones. A spawner keeps those that it started with, so each combination needs its own spawner.
 */
function inheritance(): string {
  // The system can only read the umask by setting a new one and returning the old one. Setting the last known value
  // normally changes nothing, so files that other threads create meanwhile get the right mode. If a handler has changed
  // the umask, the next line restores the handler's value.
  const found = process.umask(umask);
  if (found !== umask) process.umask((umask = found));
  return [umask, process.getuid!(), process.geteuid!(), process.getgid!(), process.getegid!()].join();
}

async function openSpawner(): Promise<Spawner | undefined> {
  try {
    const spawner = new Spawner(PERL);
    return (await spawner.isReady) ? spawner : undefined;
  } catch {
    // The caller falls back to Node's `spawn`. If the fault affects that too, it is reported there, with the command's
    // name.
    return undefined;
  }
}

async function currentSpawner(): Promise<Spawner | undefined> {
  const key = inheritance();
  const opening = spawners.get(key) ?? openSpawner();
  spawners.set(key, opening);
  const spawner = await opening;
  if (!spawner?.hasEnded) return spawner;
  if (spawners.get(key) === opening) spawners.set(key, openSpawner());
  return spawners.get(key);
}

/** Lets the first spawner boot while the first command's folder is being made. */
export function prepareToStart(): void {
  if (IS_LINUX && spawners.size === 0) void currentSpawner();
}

export async function startCommand(launch: Launch, options: ChildOptions): Promise<Child> {
  const spawner = IS_LINUX ? await currentSpawner() : undefined;
  if (spawner) return spawner.start(launch, options);
  const { startDirectly } = await import("./direct-child.ts");
  return startDirectly(launch, options);
}
