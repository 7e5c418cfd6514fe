// A request that is written to a connection which the server has just closed fails, and nobody can tell whether the
// server acted on it. It is never sent again, so a connection is used again only when that is very unlikely. Node's
// own agent gives no say in this.
import { now, readPendingInput, setTimeout, sleep, stringify } from "../unmocked.ts";
import { connect, type Sockets } from "./connect.ts";
import type { Request } from "./request.ts";
import type { Target } from "./target.ts";

/** Below the time after which servers close an idle connection, which is a second or more. */
const MAX_IDLE_MS = 500;
/** Some servers close after every response without saying so. A new connection gets this long to show it. */
const FIRST_REUSE_DELAY_MS = 10;

export interface Connection extends Sockets {
  /** Connections with the same key can stand in for each other. */
  key: string;
  responses: number;
  /** The server has answered twice on this connection, or on the one that this replaces. */
  isKeptAlive: boolean;
  /** When its last response ended, and how much had been read by then. */
  idleSince: number;
  bytesRead: number;
}

export function disconnect({ socket, tunnel }: Connection): void {
  socket.destroy();
  tunnel?.destroy();
}

function seemsOpen({ socket, idleSince, bytesRead }: Connection): boolean {
  return now() - idleSince < MAX_IDLE_MS && socket.writable && socket.readable && socket.bytesRead === bytesRead;
}

async function canReuse(connection: Connection): Promise<boolean> {
  if (!seemsOpen(connection)) return false;
  const delay = connection.idleSince + FIRST_REUSE_DELAY_MS - now();
  if (!connection.isKeptAlive && delay > 0) await sleep(delay);
  await readPendingInput();
  return seemsOpen(connection);
}

/** The connections that wait to be used again. They do not keep the process alive. */
export class ConnectionPool {
  #idle: Connection[] = [];
  /** The keys of retired connections that were kept alive. Their successors need not wait to show it again. */
  readonly #retired = new Set<string>();
  #isSweepDue = false;

  async take(request: Request, proxy: Target | undefined, signal: AbortSignal): Promise<Connection> {
    const { target, socketPath, tls } = request;
    const isPlain = !proxy && !tls && socketPath === undefined;
    const key = isPlain ? target.origin : stringify([target.origin, socketPath, tls, proxy]);
    for (let connection = this.#takeIdle(key); connection; connection = this.#takeIdle(key)) {
      if (await canReuse(connection)) return connection;
      disconnect(connection);
    }
    const isKeptAlive = this.#retired.delete(key);
    return { ...(await connect(request, proxy, signal)), key, responses: 0, isKeptAlive, idleSince: 0, bytesRead: 0 };
  }

  giveBack(connection: Connection): void {
    connection.isKeptAlive ||= connection.responses > 0;
    connection.responses++;
    connection.idleSince = now();
    connection.bytesRead = connection.socket.bytesRead;
    (connection.tunnel ?? connection.socket).unref();
    this.#idle.push(connection);
    this.#sweepLater();
  }

  /** Closes a connection that has served well so far, but is not to be used again. */
  retire(connection: Connection): void {
    if (connection.isKeptAlive || connection.responses > 0) this.#retired.add(connection.key);
    disconnect(connection);
  }

  close(): void {
    for (const connection of this.#idle.splice(0)) disconnect(connection);
  }

  #takeIdle(key: string): Connection | undefined {
    const index = this.#idle.findLastIndex((connection) => connection.key === key);
    if (index === -1) return undefined;
    const connection = this.#idle.splice(index, 1)[0]!;
    (connection.tunnel ?? connection.socket).ref();
    return connection;
  }

  /** A server with one thread serves nobody else while a connection is open. */
  #sweepLater(): void {
    if (this.#isSweepDue) return;
    this.#isSweepDue = true;
    setTimeout(() => {
      this.#isSweepDue = false;
      for (const connection of this.#idle.splice(0)) {
        if (seemsOpen(connection)) this.#idle.push(connection);
        else disconnect(connection);
      }
      if (this.#idle.length > 0) this.#sweepLater();
    }, MAX_IDLE_MS).unref();
  }
}
