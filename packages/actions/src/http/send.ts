import http, { type ClientRequest, type IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import type { Pairs } from "@yamlsuite/core/actions";
import { codeOf } from "../fault.ts";
import { disconnect, type Connection, type ConnectionPool } from "./connections.ts";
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

function write({ request, headers, proxy }: Trip, socket: Socket): ClientRequest {
  const { method, target, body } = request;
  const isToProxy = proxy !== undefined && !target.isSecure;
  // The socket does any TLS, so this serves https too.
  const outgoing = http.request({
    createConnection: () => socket,
    method,
    path: isToProxy ? target.url : target.path,
    setHost: false,
    maxHeaderSize: MAX_HEADER_BYTES,
  });
  // By default, Node drops the headers of a response past a certain number.
  outgoing.maxHeadersCount = 0;
  for (const name of request.withoutHeaders) outgoing.removeHeader(name);
  if (request.withoutHeaders.includes("content-length")) outgoing.removeHeader("transfer-encoding");
  for (const [name, value] of headers) outgoing.appendHeader(name, toWire(value));
  if (isToProxy) for (const [name, value] of proxyHeaders(proxy)) outgoing.appendHeader(name, value);
  if (!outgoing.hasHeader("connection") && !request.withoutHeaders.includes("connection")) {
    outgoing.setHeader("connection", "keep-alive");
  }
  // Given to `end`, the body would make Node encode a `content-disposition` header a second time.
  if (body) outgoing.write(body);
  return outgoing.end();
}

function headOf({ statusCode = 0, statusMessage = "", rawHeaders }: IncomingMessage): ResponseHead {
  return { status: statusCode, statusText: fromWire(statusMessage), headers: pairsOf(rawHeaders) };
}

/** After a length of the row's own, the server may be waiting for more, or have bytes left over. */
function hasOwnLength({ headers }: Request): boolean {
  return firstValue(headers, "content-length") !== undefined;
}

/** Whether bytes that follow the whole response show that its `content-length` has cut the body short. */
function isCutByLength({ request, head }: Trip, error: Error): boolean {
  if (!head || !codeOf(error)?.startsWith("HPE_") || hasOwnLength(request)) return false;
  const mayHaveBody = request.method !== "HEAD" && head.status !== 204 && head.status !== 304;
  return mayHaveBody && firstValue(head.headers, "content-length") !== undefined;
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
      // Node takes any three digits, and a status below 400 would pass.
      if (head.status < 100) return reject(new Error(`the response is not valid HTTP (its status is ${head.status})`));
      readBody(response, head.headers).then((body) => resolve({ head, body }), reject);
    });
    outgoing.on("error", (error) => {
      if (isCutByLength(trip, error)) {
        const cause = "the response's body is longer than its content-length";
        return reject(new Error(`${cause}. Check that the server counts bytes, and not characters`));
      }
      // A server may answer in full and close before it has read all of a request.
      if (incoming?.complete) return;
      // A socket that failed before the request was listening shows only as closed.
      reject(outgoing.socket?.errored ?? error);
    });
  });
}

function isLostOnReuse({ responses, socket, bytesRead }: Connection, error: unknown): boolean {
  const code = codeOf(error);
  return responses > 0 && socket.bytesRead === bytesRead && (code === "ECONNRESET" || code === "EPIPE");
}

/** Sends a request once, and notes the response in `trip` as it comes. */
export async function send(trip: Trip, pool: ConnectionPool, signal: AbortSignal): Promise<Received> {
  signal.throwIfAborted();
  const connection = await pool.take(trip.request, trip.proxy, signal);
  const onAbort = (): void => disconnect(connection);
  signal.addEventListener("abort", onAbort);
  try {
    signal.throwIfAborted();
    const outgoing = write(trip, connection.socket);
    const received = await receive(outgoing, trip);
    // A body that has no stated length seems complete when its connection is closed, even by us.
    signal.throwIfAborted();
    trip.body = received.body;
    const isReleased = outgoing.destroyed && outgoing.writableFinished;
    if (!isReleased || hasOwnLength(trip.request)) disconnect(connection);
    // After an error of their own, some servers, such as uvicorn, close the connection without saying so.
    else if (received.head.status >= 500) pool.retire(connection);
    else pool.giveBack(connection);
    return received;
  } catch (error) {
    const isLost = isLostOnReuse(connection, error);
    disconnect(connection);
    if (!isLost) throw error;
    throw new Error(
      `the server closed the connection without an answer (${codeOf(error)}). The connection was reused, so the ` +
        "server may have closed it before this request came. To rule that out, send the header connection: close " +
        "with every request",
    );
  } finally {
    signal.removeEventListener("abort", onAbort);
  }
}
