// Chooses how a command is started: by a spawner where there can be one, and else by Node.
import type { Child, ChildOptions } from "./child.ts";
import type { Launch } from "./launch.ts";
import { Spawner } from "./spawner.ts";

const IS_LINUX = process.platform === "linux";
const PERL = "/usr/bin/perl";

/** By what a spawner has inherited. `undefined` where none can start. */
const spawners = new Map<string, Promise<Spawner | undefined>>();
let umask = 0o022;

/** What a handler can change for the whole process, and a command must inherit as it is now. */
function inheritance(): string {
  // To read the mask is to set it, so it is set to what it most likely is.
  const found = process.umask(umask);
  if (found !== umask) process.umask((umask = found));
  return [umask, process.getuid!(), process.geteuid!(), process.getgid!(), process.getegid!()].join();
}

async function openSpawner(): Promise<Spawner | undefined> {
  try {
    const spawner = new Spawner(PERL);
    return (await spawner.isReady) ? spawner : undefined;
  } catch {
    // Node's own start of the command meets the same fault, and names it.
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
