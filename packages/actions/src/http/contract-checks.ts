// Holds the responses of `$http` against the OpenAPI document. Loaded only by a run that has one.
import type { Contract, HttpAction, HttpResult } from "@yamlsuite/core/actions";
import type { HttpHost } from "../host.ts";
import { ResponseChecker } from "../openapi/check-response.ts";
import { loadContract } from "../openapi/load.ts";
import { pathUnder } from "../openapi/routes.ts";
import { differsOnlyInSpelling } from "../openapi/same-server.ts";
import { firstValue } from "./headers.ts";
import { interpretBody } from "./response-body.ts";
import type { Trip } from "./send.ts";
import { parseTarget, type Target } from "./target.ts";

/** Takes a request's trips, which are several after a redirect, and the result of the last. */
type CheckTrips = (trips: Trip[], result: HttpResult) => Checked;

interface Checked {
  breach?: string;
  /** The operation that the last response belongs to. */
  contract?: Contract;
}

export class ContractChecks {
  readonly #host: HttpHost;
  readonly #checkers = new Map<string, Promise<ResponseChecker>>();
  readonly #reached = new Set<string>();

  constructor(host: HttpHost) {
    this.#host = host;
  }

  /** Reads the document first, so that nothing is sent that could not be judged. */
  async forRequest({ openapi, baseUrl }: HttpAction): Promise<CheckTrips | undefined> {
    if (!openapi || baseUrl === undefined) return undefined;
    if (!this.#checkers.has(openapi))
      this.#checkers.set(
        openapi,
        loadContract(openapi, this.#host).then((contract) => new ResponseChecker(contract)),
      );
    const checker = await this.#checkers.get(openapi)!;
    const base = parseTarget(baseUrl);
    return (trips, result) => {
      const checked = trips.map((trip) => this.#check(checker, base, trip, trip === trips.at(-1) ? result : undefined));
      return { breach: checked.find(({ breach }) => breach !== undefined)?.breach, contract: checked.at(-1)?.contract };
    };
  }

  #check(checker: ResponseChecker, base: Target, trip: Trip, result: HttpResult | undefined): Checked {
    const { method, target } = trip.request;
    const path = pathUnder(base.url, target.url);
    if (path === undefined) {
      if (differsOnlyInSpelling(base, target)) this.#warnOfSpelling(base, target);
      return {};
    }
    const { status, headers } = trip.head!;
    const { body, text } = result ?? interpretBody(trip.body!, headers);
    const contentType = firstValue(headers, "content-type");
    const { operation, breach } = checker.check({ method, path, status, contentType, body, text });
    if (operation === undefined) return { breach };
    if (!this.#reached.has(operation)) {
      this.#reached.add(operation);
      this.#host.onOperation(operation);
    }
    function accepts(other: unknown): boolean {
      const changed = other as HttpResult;
      return (
        checker.check({ method, path: path!, status: changed.status, contentType, body: changed.body, text }).breach ===
        undefined
      );
    }
    return { breach, contract: { name: operation, accepts } };
  }

  #warnOfSpelling(base: Target, target: Target): void {
    this.#host.warn({
      message: `Responses from ${target.origin} are not checked against the OpenAPI document, because base_url has ${base.origin}.`,
      hint: "Write the server in the same way in both, or give the request only a path. If it is another server, add openapi: false to the request.",
    });
  }
}
