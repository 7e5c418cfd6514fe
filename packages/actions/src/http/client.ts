import type { ActionOutcome, Exchange, HttpAction, HttpResult, HttpTrip } from "@yamlsuite/core/internal";
import { describeBytes, showContent } from "../content.ts";
import { Mistake } from "../fault.ts";
import type { HttpHost } from "../host.ts";
import { afterSeconds, clearTimeout, now } from "../unmocked.ts";
import { ConnectionPool } from "./connections.ts";
import { cookieHeader, cookiesForHost, keepCookies, type CookieHolder } from "./cookies.ts";
import type { ContractChecks } from "./contract-checks.ts";
import { curlWords } from "./curl.ts";
import { firstValue, groupByName } from "./headers.ts";
import { describeNetworkError } from "./network-error.ts";
import { filesOf, findFile } from "./project-files.ts";
import { proxyFor } from "./proxy.ts";
import { MAX_REDIRECTS, redirectOf } from "./redirect.ts";
import { completeHeaders, prepareRequest, type Request } from "./request.ts";
import { interpretBody } from "./response-body.ts";
import { send, type Trip } from "./send.ts";

/** What the requests of one attempt share. */
export type Visitor = CookieHolder & Pick<HttpHost, "holdsSecret">;

function showResponseBody({ head, body }: Trip): string {
  if (!head || !body) return "(not read to its end)";
  const interpreted = interpretBody(body, head.headers);
  if (!(interpreted.body instanceof Uint8Array)) return interpreted.text;
  return body.isEncoded ? describeBytes(body.bytes) : showContent(body.bytes);
}

function showTrip(trip: Trip): HttpTrip {
  const { method, target, body } = trip.request;
  return {
    method,
    url: target.url,
    requestHeaders: trip.headers,
    requestBody: body && showContent(body),
    response: trip.head && { ...trip.head, body: showResponseBody(trip) },
  };
}

function describeRequest({ request, proxy }: Trip): string {
  const { method, target, socketPath } = request;
  if (socketPath !== undefined) return `${method} ${target.url} through the socket ${socketPath}`;
  return proxy ? `${method} ${target.url} through the proxy ${proxy.origin}` : `${method} ${target.url}`;
}

/** A signal that is aborted with `signal`, or after some seconds. */
function withTimeout(signal: AbortSignal, seconds: number): { signal: AbortSignal; release(): void } {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = afterSeconds(seconds, abort);
  if (signal.aborted) abort();
  signal.addEventListener("abort", abort);
  return {
    signal: controller.signal,
    release() {
      clearTimeout(timer);
      signal.removeEventListener("abort", abort);
    },
  };
}

/** Carries out `$http`. */
export class HttpClient {
  readonly #host: HttpHost;
  readonly #pool = new ConnectionPool();
  #contracts: Promise<ContractChecks> | undefined;

  constructor(host: HttpHost) {
    this.#host = host;
  }

  check(action: HttpAction): void {
    for (const file of filesOf(action)) findFile(file, this.#host);
  }

  async perform(action: HttpAction, visitor: Visitor, signal: AbortSignal): Promise<ActionOutcome> {
    const request = prepareRequest(action, this.#host);
    const findBreach = action.openapi ? await (await this.#loadContracts()).forRequest(action) : undefined;
    const trips: Trip[] = [];
    const exchange = (): Exchange => ({
      kind: "http",
      trips: trips.map(showTrip),
      curl: curlWords(action, trips, this.#host.root),
    });
    const limited = action.timeout === undefined ? undefined : withTimeout(signal, action.timeout);
    try {
      const value = await this.#fetch(request, action.follow, visitor, trips, limited?.signal ?? signal);
      const body = trips.at(-1)?.body?.bytes;
      return {
        kind: "result",
        value,
        bytes: body && { members: { body, text: body } },
        exchange,
        breach: findBreach?.(trips, value),
      };
    } catch (error) {
      let cause = describeNetworkError(error);
      if (signal.aborted) cause = "it was stopped before its response was complete";
      else if (limited?.signal.aborted) cause = `no complete response came within its timeout of ${action.timeout} s`;
      const message = `${describeRequest(trips.at(-1)!)} failed: ${cause}.`;
      return { kind: "fault", message, isMistake: error instanceof Mistake, exchange };
    } finally {
      limited?.release();
    }
  }

  close(): void {
    this.#pool.close();
  }

  #loadContracts(): Promise<ContractChecks> {
    return (this.#contracts ??= import("./contract-checks.ts").then(
      ({ ContractChecks }) => new ContractChecks(this.#host),
    ));
  }

  /** Adds each request to `trips` before anything can go wrong with it. */
  async #fetch(
    first: Request,
    follow: boolean,
    visitor: Visitor,
    trips: Trip[],
    signal: AbortSignal,
  ): Promise<HttpResult> {
    let milliseconds = 0;
    for (let request = first; ;) {
      const trip: Trip = {
        request,
        headers: completeHeaders(request, cookieHeader(visitor, request)),
        proxy: undefined,
      };
      trips.push(trip);
      if (request.socketPath === undefined) trip.proxy = proxyFor(request.target);
      const start = now();
      const { head, body } = await send(trip, this.#pool, signal);
      milliseconds += now() - start;
      if (firstValue(head.headers, "set-cookie") !== undefined)
        await keepCookies(visitor, request, head.headers, this.#host);
      const next = follow ? redirectOf(request, head.status, head.headers, visitor) : undefined;
      if (!next) {
        return {
          status: head.status,
          headers: groupByName(head.headers),
          ...interpretBody(body, head.headers),
          cookies: cookiesForHost(visitor, request),
          url: request.target.url,
          duration: milliseconds / 1000,
        };
      }
      if (trips.length > MAX_REDIRECTS) throw new Error(`it still redirects after ${MAX_REDIRECTS} redirects`);
      request = next;
    }
  }
}
