import type { ActionOutcome, Exchange, HttpAction, HttpResult, HttpTrip } from "@yamlsuite/core/actions";
import { BadValue } from "@yamlsuite/core/model";
import { describeBytes, showContent } from "../content.ts";
import type { AttemptTools, Driver } from "../driver.ts";
import { Mistake, faultOf } from "../fault.ts";
import type { HttpHost } from "../host.ts";
import { afterSeconds, clearTimeout, now } from "../unmocked.ts";
import { unlessAborted } from "../until-aborted.ts";
import { authenticate } from "./authenticate.ts";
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

/** What is known of one action's requests, also if the last has failed. */
interface Journey {
  trips: Trip[];
  secretHeaders: string[];
}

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
export class HttpClient implements Driver<HttpAction> {
  readonly #host: HttpHost;
  readonly #pool = new ConnectionPool();
  /** Each attempt has a cookie jar of its own. */
  readonly #cookies = new WeakMap<AttemptTools, CookieHolder>();
  #contracts: Promise<ContractChecks> | undefined;

  constructor(host: HttpHost) {
    this.#host = host;
  }

  check(action: HttpAction): void {
    for (const file of filesOf(action)) findFile(file, this.#host);
  }

  async perform(action: HttpAction, attempt: AttemptTools, signal: AbortSignal): Promise<ActionOutcome> {
    const request = prepareRequest(action, this.#host);
    const checkTrips = action.openapi ? await (await this.#loadContracts()).forRequest(action) : undefined;
    const journey: Journey = { trips: [], secretHeaders: [] };
    const { trips, secretHeaders } = journey;
    const exchange = (): Exchange => ({
      kind: "http",
      trips: trips.map(showTrip),
      curl: curlWords(action, trips, this.#host.root),
    });
    const limited = action.timeout === undefined ? undefined : withTimeout(signal, action.timeout);
    try {
      const value = await this.#fetch(request, action.follow, attempt, journey, limited?.signal ?? signal);
      const body = trips.at(-1)?.body?.bytes;
      return {
        kind: "result",
        value,
        bytes: body && { body, text: body },
        exchange,
        secretHeaders,
        ...checkTrips?.(trips, value),
      };
    } catch (error) {
      const last = trips.at(-1);
      if (error instanceof BadValue) return faultOf(error);
      if (!last && (limited?.signal ?? signal).aborted)
        return faultOf(new Error(`The auth scheme "${Object.keys(action.auth ?? {})[0]}" had not returned.`));
      if (!last) return faultOf(error);
      let cause = describeNetworkError(error);
      if (signal.aborted) cause = "it was stopped before its response was complete";
      else if (limited?.signal.aborted) cause = `no complete response came within its timeout of ${action.timeout} s`;
      const message = `${describeRequest(last)} failed: ${cause}.`;
      return { kind: "fault", message, isMistake: error instanceof Mistake, exchange, secretHeaders };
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
    attempt: AttemptTools,
    { trips, secretHeaders }: Journey,
    signal: AbortSignal,
  ): Promise<HttpResult> {
    let milliseconds = 0;
    const cookies = this.#cookies.get(attempt) ?? {};
    this.#cookies.set(attempt, cookies);
    for (let request = first; ;) {
      const cookie = cookieHeader(cookies, request);
      let sent = authenticate(request, cookie, attempt.authSchemes, this.#host);
      if (sent instanceof Promise) sent = await unlessAborted(sent, signal);
      secretHeaders.push(...sent.secretHeaders);
      const trip: Trip = { request: sent.request, headers: completeHeaders(sent.request, cookie), proxy: undefined };
      trips.push(trip);
      if (request.socketPath === undefined) trip.proxy = proxyFor(request.target);
      const start = now();
      const { head, body } = await send(trip, this.#pool, signal);
      milliseconds += now() - start;
      if (firstValue(head.headers, "set-cookie") !== undefined) await keepCookies(cookies, request, head.headers);
      const next = follow ? redirectOf(request, head.status, head.headers, attempt) : undefined;
      if (!next) {
        return {
          status: head.status,
          headers: groupByName(head.headers),
          ...interpretBody(body, head.headers),
          cookies: cookiesForHost(cookies, request),
          url: request.target.url,
          duration: milliseconds / 1000,
        };
      }
      if (trips.length > MAX_REDIRECTS) throw new Error(`it still redirects after ${MAX_REDIRECTS} redirects`);
      request = next;
    }
  }
}
