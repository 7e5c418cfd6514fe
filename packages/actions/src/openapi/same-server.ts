// Tells whether two spellings of an origin are likely to be one server.
import { pathUnder } from "./routes.ts";

const THIS_MACHINE = /^((.+\.)?localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1?\]|\[::ffff:7f00:1\])$/;

function machineOf({ hostname }: URL): string {
  const name = hostname.replace(/\.$/, "");
  return THIS_MACHINE.test(name) ? "localhost" : name;
}

interface Address {
  origin: string;
  /** With the query. */
  path: string;
}

/** Whether a request that is not under `base` would be, if it spelled the server as `base` does. */
export function differsOnlyInSpelling(base: Address, request: Address): boolean {
  const [ours, theirs] = [new URL(base.origin), new URL(request.origin)];
  // A scheme's default port is "", so `http://api` and `https://api` count as one server.
  const isSameServer = machineOf(ours) === machineOf(theirs) && ours.port === theirs.port;
  return isSameServer && pathUnder(base.path, request.path) !== undefined;
}
