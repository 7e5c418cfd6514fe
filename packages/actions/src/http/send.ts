import http, { type ClientRequest, type IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import type { Pairs } from "@yamlsuite/core/internal";
import type { Connection, ConnectionPool } from "./connections.ts";
import { firstValue, fromWire, pairsOf, toWire } from "./headers.ts";
import { proxyHeaders } from "./proxy.ts";
import type { Request } from "./request.ts";
import { readBody, type BodyBytes } from "./response-body.ts";
import type { Target } from "./target.ts";

const MAX_HEADER_BYTES = 256 * 1024;

export interface ResponseHead {
  status: number;
  statusText: string;
  headers: Pairs;
}

/** A request, and as much of its response as has come. */
export interface Trip {
  request: Request;
  /** As they are sent. */
  headers: Pairs;
  proxy: Target | undefined;
  head?: ResponseHead;
  body?: BodyBytes;
}

interface Received {
  head: ResponseHead;
  body: BodyBytes;
}

function write({ request, headers, proxy }: Trip, { agent, address, isToProxy }: Connection): ClientRequest {
  const { method, target, body } = request;
  // The agent decides on TLS, so this serves https too.
  const outgoing = http.request({
    ...address,
    agent,
    method,
    path: isToProxy ? target.url : target.path,
    setHost: false,
    maxHeaderSize: MAX_HEADER_BYTES,
  });
  // By default, Node drops the headers of a response past a certain number.
  outgoing.maxHeadersCount = 0;
  for (const name of request.withoutHeaders) outgoing.removeHeader(name);
  if (request.withoutHeaders.includes("content-length")) outgoing.removeHeader("transfer-encoding");
  const forProxy = isToProxy && proxy ? proxyHeaders(proxy) : [];
  for (const [name, value] of [...headers, ...forProxy]) outgoing.appendHeader(name, toWire(value));
  // Given to `end`, the body would make Node encode a `content-disposition` header a second time.
  if (body) outgoing.write(body);
  return outgoing.end();
}

function headOf({ statusCode = 0, statusMessage = "", rawHeaders }: IncomingMessage): ResponseHead {
  return { status: statusCode, statusText: fromWire(statusMessage), headers: pairsOf(rawHeaders) };
}

function receive(outgoing: ClientRequest, trip: Trip): Promise<Received> {
  return new Promise((resolve, reject) => {
    let incoming: IncomingMessage | undefined;
    const onOtherProtocol = (response: IncomingMessage, socket: Socket): void => {
      socket.destroy();
      trip.head = headOf(response);
      resolve({ head: trip.head, body: { bytes: Buffer.alloc(0), isEncoded: false } });
    };
    outgoing.on("upgrade", onOtherProtocol).on("connect", onOtherProtocol);
    outgoing.on("response", (response) => {
      incoming = response;
      const head = (trip.head = headOf(response));
      readBody(response, head.headers).then((body) => resolve({ head, body }), reject);
    });
    outgoing.on("error", (error) => {
      // A server may answer in full and close before it has read all of a request.
      if (!incoming?.complete) reject(error);
    });
  });
}

/** Sends a request once, and notes the response in `trip` as it comes. */
export async function send(trip: Trip, pool: ConnectionPool, signal: AbortSignal): Promise<Received> {
  signal.throwIfAborted();
  const connection = await pool.take(trip.request, trip.proxy, signal);
  const disconnect = (): void => connection.agent.destroy();
  signal.addEventListener("abort", disconnect);
  try {
    signal.throwIfAborted();
    const outgoing = write(trip, connection);
    const received = await receive(outgoing, trip);
    // A body that has no stated length seems complete when its connection is closed, even by us.
    signal.throwIfAborted();
    trip.body = received.body;
    // After a length of the row's own, the server may be waiting for more, or have bytes left over.
    const hasOwnLength = firstValue(trip.request.headers, "content-length") !== undefined;
    const isReleased = outgoing.destroyed && outgoing.writableFinished;
    if (outgoing.socket && isReleased && !hasOwnLength) pool.giveBack(connection, outgoing.socket);
    else disconnect();
    return received;
  } catch (error) {
    disconnect();
    throw error;
  } finally {
    signal.removeEventListener("abort", disconnect);
  }
}
