// A request that is written to a connection which the server has just closed fails, and nobody can tell whether the
// server acted on it. It is never sent again, so a connection is used again only when that is very unlikely.
import http from "node:http";
import { isIP, type Socket } from "node:net";
import { messageOf } from "@yamlsuite/core/internal";
import { Mistake } from "../fault.ts";
import { now, readPendingInput, sleep, stringify } from "../unmocked.ts";
import { proxyHeaders } from "./proxy.ts";
import type { Request } from "./request.ts";
import type { Target } from "./target.ts";

/** Below the time after which servers close an idle connection, which is a second or more. */
const MAX_IDLE_MS = 500;
/** Some servers close after every response without saying so. A new connection gets this long to show it. */
const FIRST_REUSE_DELAY_MS = 10;

/** An agent that only ever has one socket, so that the pool and not the agent decides when that is used again. */
export interface Connection {
  key: string;
  agent: http.Agent;
  /** Whether the far end is a proxy that is to be told each request's whole URL. */
  isToProxy: boolean;
  /** Where it goes, in the terms of `http.request`. */
  address: http.RequestOptions;
  responses: number;
  /** How things stood when its last response ended. */
  last?: { socket: Socket; time: number; bytesRead: number };
}

/** A name is checked against the URL's host, as curl does it, and not against a `host` header. */
function addressOf({ hostname, port, isSecure }: Target): http.RequestOptions & { servername: string } {
  return { protocol: isSecure ? "https:" : "http:", host: hostname, port, servername: isIP(hostname) ? "" : hostname };
}

async function openTunnel(proxy: Target, target: Target, signal: AbortSignal): Promise<Socket> {
  const { request } = proxy.isSecure ? await import("node:https") : http;
  const authority = `${isIP(target.hostname) === 6 ? `[${target.hostname}]` : target.hostname}:${target.port}`;
  const headers = { host: authority, ...Object.fromEntries(proxyHeaders(proxy)) };
  return new Promise((resolve, reject) => {
    request({ ...addressOf(proxy), method: "CONNECT", path: authority, headers, agent: false, signal })
      .on("error", reject)
      .on("connect", ({ statusCode = 0 }, socket: Socket) => {
        if (statusCode >= 200 && statusCode < 300) return resolve(socket.on("error", () => {}));
        socket.destroy();
        reject(new Error(`the proxy refused the tunnel with status ${statusCode}`));
      })
      .end();
  });
}

async function secureAgent(request: Request, proxy: Target | undefined, signal: AbortSignal): Promise<http.Agent> {
  const [https, tls] = await Promise.all([import("node:https"), import("node:tls")]);
  const settings = request.target.isSecure ? request.tls : undefined;
  try {
    // Tried here so that a bad key is a mistake, and not a failure of the connection.
    if (settings) tls.createSecureContext(settings);
  } catch (error) {
    throw new Mistake(`tls.cert and tls.key cannot be used (${messageOf(error)})`);
  }
  const socket = proxy && request.target.isSecure ? await openTunnel(proxy, request.target, signal) : undefined;
  return new https.Agent({ keepAlive: true, timeout: MAX_IDLE_MS, ...settings, socket });
}

async function connect(
  key: string,
  request: Request,
  proxy: Target | undefined,
  signal: AbortSignal,
): Promise<Connection> {
  const isToProxy = proxy !== undefined && !request.target.isSecure;
  const farEnd = isToProxy ? proxy : request.target;
  // An agent's timeout closes an idle socket only. A server with one thread is then free for other clients.
  const agent = farEnd.isSecure
    ? await secureAgent(request, proxy, signal)
    : new http.Agent({ keepAlive: true, timeout: MAX_IDLE_MS });
  return { key, agent, isToProxy, address: { ...addressOf(farEnd), socketPath: request.socketPath }, responses: 0 };
}

function seemsOpen({ last }: Connection): boolean {
  if (!last || now() - last.time > MAX_IDLE_MS) return false;
  const { socket, bytesRead } = last;
  return socket.writable && socket.readable && socket.bytesRead === bytesRead;
}

async function canReuse(connection: Connection): Promise<boolean> {
  if (!connection.last || !seemsOpen(connection)) return false;
  const delay = connection.last.time + FIRST_REUSE_DELAY_MS - now();
  if (connection.responses === 1 && delay > 0) await sleep(delay);
  await readPendingInput();
  return seemsOpen(connection);
}

/** The connections that wait to be used again. Node does not let their sockets keep the process alive. */
export class ConnectionPool {
  readonly #idle = new Map<string, Connection[]>();

  async take(request: Request, proxy: Target | undefined, signal: AbortSignal): Promise<Connection> {
    const { target, socketPath, tls } = request;
    const isPlain = !proxy && !tls && socketPath === undefined;
    const key = isPlain ? target.origin : stringify([target.origin, socketPath, tls, proxy]);
    const idle = this.#idle.get(key) ?? [];
    for (let connection = idle.pop(); connection; connection = idle.pop()) {
      if (await canReuse(connection)) return connection;
      connection.agent.destroy();
    }
    return connect(key, request, proxy, signal);
  }

  giveBack(connection: Connection, socket: Socket): void {
    connection.responses++;
    connection.last = { socket, time: now(), bytesRead: socket.bytesRead };
    const idle = this.#idle.get(connection.key);
    if (idle) idle.push(connection);
    else this.#idle.set(connection.key, [connection]);
  }

  close(): void {
    for (const { agent } of [...this.#idle.values()].flat()) agent.destroy();
    this.#idle.clear();
  }
}
