import http from "node:http";
import net, { isIP, type Socket } from "node:net";
import { Duplex } from "node:stream";
import type { ConnectionOptions, SecureContext } from "node:tls";
import { messageOf } from "@yamlsuite/core/text";
import { Mistake } from "../fault.ts";
import { TO_LOOPBACK, isLoopbackName } from "./localhost.ts";
import { proxyHeaders } from "./proxy.ts";
import type { Request } from "./request.ts";
import type { Target } from "./target.ts";

export interface Sockets {
  /** Requests are written to this. It may still be connecting. */
  socket: Socket;
  /** The socket to the proxy, if the other one runs through a tunnel. */
  tunnel?: Socket;
}

/** A request that is under way hears of an error by a listener of its own. */
function ignoreErrors<Stream extends Duplex>(stream: Stream): Stream {
  return stream.on("error", () => {});
}

/** A certificate is checked against the URL's host, as curl does it, and not against a `host` header. */
async function dial({ hostname, port, isSecure }: Target, options: ConnectionOptions = {}): Promise<Socket> {
  const place = { host: hostname, port, ...(isLoopbackName(hostname) && TO_LOOPBACK), ...options };
  if (!isSecure) return ignoreErrors(net.connect(place).setNoDelay());
  const tls = await import("node:tls");
  return ignoreErrors(tls.connect({ ...place, servername: isIP(hostname) ? "" : hostname }).setNoDelay());
}

async function secureContextOf({ target, tls }: Request): Promise<SecureContext | undefined> {
  if (!target.isSecure || !tls) return undefined;
  const { createSecureContext } = await import("node:tls");
  try {
    return createSecureContext(tls);
  } catch (error) {
    throw new Mistake(`tls.cert and tls.key cannot be used (${messageOf(error)})`);
  }
}

async function openTunnel(proxy: Target, target: Target, signal: AbortSignal): Promise<Socket> {
  const toProxy = await dial(proxy);
  const authority = `${isIP(target.hostname) === 6 ? `[${target.hostname}]` : target.hostname}:${target.port}`;
  const headers = { host: authority, connection: "keep-alive", ...Object.fromEntries(proxyHeaders(proxy)) };
  return new Promise((resolve, reject) => {
    http
      .request({ createConnection: () => toProxy, method: "CONNECT", path: authority, headers, signal })
      .on("error", (error) => reject(toProxy.errored ?? error))
      .on("connect", ({ statusCode = 0 }, socket: Socket) => {
        if (statusCode >= 200 && statusCode < 300) return resolve(socket);
        socket.destroy();
        reject(new Error(`the proxy refused the tunnel with status ${statusCode}`));
      })
      .end();
  });
}

export async function connect(request: Request, proxy: Target | undefined, signal: AbortSignal): Promise<Sockets> {
  const { target, tls, socketPath } = request;
  if (proxy && !target.isSecure) return { socket: await dial(proxy) };
  const options = {
    secureContext: await secureContextOf(request),
    ...(tls?.insecure && { rejectUnauthorized: false }),
  };
  if (!proxy) return { socket: await dial(target, { ...options, path: socketPath }) };
  const tunnel = await openTunnel(proxy, target, signal);
  // Newer releases of Node refuse a request on a connected socket that has bytes waiting, and a quick server's part of
  // the handshake is such bytes. Behind a plain stream, Node does not look.
  const stream = ignoreErrors(Duplex.from({ readable: tunnel, writable: tunnel }));
  return { socket: await dial(target, { ...options, socket: stream }), tunnel };
}
