import http from "node:http";
import https from "node:https";
import { connect } from "node:net";
import { stripVTControlCharacters } from "node:util";
import { LOOPBACK_ADDRESSES, isLoopbackName } from "../http/localhost.ts";
import { describeNetworkError } from "../http/network-error.ts";
import { parseTarget } from "../http/target.ts";
import type { StreamName } from "../process/child.ts";

export type ReadyWhen = { port: number } | { http: string } | { output: string };

/** Either the address that answered, if one was asked, or what is still missing. */
export type Probe = { isReady: true; address?: string } | { isReady: false; reason: string; status?: number };

/** A server that is starting may accept a connection and never answer it. */
const PROBE_TIMEOUT_MS = 5000;
/** Room for the colour codes inside a text that is split between two writes. */
const COLOUR_ALLOWANCE = 256;

function probePort(address: string, port: number, signal: AbortSignal): Promise<Probe> {
  return new Promise((resolve) => {
    const socket = connect({ host: address, port, timeout: PROBE_TIMEOUT_MS });
    const finish = (isOpen: boolean): void => {
      signal.removeEventListener("abort", giveUp);
      socket.destroy();
      resolve(isOpen ? { isReady: true, address } : { isReady: false, reason: `nothing listens on port ${port}` });
    };
    const giveUp = (): void => finish(false);
    signal.addEventListener("abort", giveUp);
    // The system may pick the very port for our own end, and the socket then connects to itself.
    socket.on("connect", () => finish(socket.localPort !== port));
    socket.on("error", giveUp).on("timeout", giveUp);
  });
}

function probeUrl(address: string, url: string, signal: AbortSignal): Promise<Probe> {
  const target = parseTarget(url);
  return new Promise((resolve) => {
    const notReady = (what: string): void => resolve({ isReady: false, reason: `${target.url} ${what}` });
    const request = (target.isSecure ? https : http).get({
      host: address,
      port: target.port,
      path: target.path,
      auth: target.credentials?.join(":"),
      headers: { host: target.host },
      agent: false,
      // The question is only whether it is up. The tests judge its certificate.
      rejectUnauthorized: false,
      timeout: PROBE_TIMEOUT_MS,
      signal,
    });
    request.on("response", ({ statusCode = 0 }) => {
      if (statusCode < 400) resolve({ isReady: true, address });
      else resolve({ isReady: false, reason: `${target.url} answered with status ${statusCode}`, status: statusCode });
      request.destroy();
    });
    request.on("timeout", () => request.destroy(new Error("no answer came")));
    request.on("error", (error) => notReady(`failed: ${describeNetworkError(error)}`));
    request.on("close", () => notReady("gave no answer"));
  });
}

async function firstReady(addresses: string[], probe: (address: string) => Promise<Probe>): Promise<Probe> {
  const probes: Probe[] = [];
  for (const address of addresses) {
    const result = await probe(address);
    if (result.isReady) return result;
    probes.push(result);
  }
  return probes.find((result) => !result.isReady && result.status !== undefined) ?? probes[0]!;
}

/** Tells whether a service is ready at this moment. */
export class Readiness {
  readonly #when: ReadyWhen;
  readonly #recent = { stdout: "", stderr: "" };
  #hasPrinted = false;

  constructor(when: ReadyWhen) {
    this.#when = when;
  }

  noteOutput(stream: StreamName, text: string): void {
    if (this.#hasPrinted || !("output" in this.#when)) return;
    const recent = this.#recent[stream] + text;
    this.#hasPrinted = stripVTControlCharacters(recent).replaceAll("\r\n", "\n").includes(this.#when.output);
    this.#recent[stream] = recent.slice(-(this.#when.output.length + COLOUR_ALLOWANCE));
  }

  async probe(signal: AbortSignal): Promise<Probe> {
    const when = this.#when;
    // A server that is told to listen on `localhost` takes either address.
    if ("port" in when) return firstReady(LOOPBACK_ADDRESSES, (address) => probePort(address, when.port, signal));
    if ("http" in when) {
      const { hostname } = parseTarget(when.http);
      const addresses = hostname === "127.0.0.1" || isLoopbackName(hostname) ? LOOPBACK_ADDRESSES : [hostname];
      return firstReady(addresses, (address) => probeUrl(address, when.http, signal));
    }
    return this.#hasPrinted ? { isReady: true } : { isReady: false, reason: `it has not printed "${when.output}"` };
  }
}
