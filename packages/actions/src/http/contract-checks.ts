// Holds the responses of `$http` against the OpenAPI document. Loaded only by a run that has one.
import type { HttpAction, HttpResult } from "@yamlsuite/core/actions";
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
type FindBreach = (trips: Trip[], result: HttpResult) => string | undefined;

export class ContractChecks {
  readonly #host: HttpHost;
  readonly #checkers = new Map<string, Promise<ResponseChecker>>();
  readonly #reached = new Set<string>();

  constructor(host: HttpHost) {
    this.#host = host;
  }

  /** Reads the document first, so that nothing is sent that could not be judged. */
  async forRequest({ openapi, baseUrl }: HttpAction): Promise<FindBreach | undefined> {
    if (!openapi || baseUrl === undefined) return undefined;
    if (!this.#checkers.has(openapi))
      this.#checkers.set(
        openapi,
        loadContract(openapi, this.#host).then((contract) => new ResponseChecker(contract)),
      );
    const checker = await this.#checkers.get(openapi)!;
    const base = parseTarget(baseUrl);
    return (trips, result) => {
      const breaches = trips.map((trip) =>
        this.#check(checker, base, trip, trip === trips.at(-1) ? result : undefined),
      );
      return breaches.find((breach) => breach !== undefined);
    };
  }

  #check(checker: ResponseChecker, base: Target, trip: Trip, result: HttpResult | undefined): string | undefined {
    const { method, target } = trip.request;
    const path = pathUnder(base.url, target.url);
    if (path === undefined) {
      if (differsOnlyInSpelling(base, target)) this.#warnOfSpelling(base, target);
      return undefined;
    }
    const { status, headers } = trip.head!;
    const { body, text } = result ?? interpretBody(trip.body!, headers);
    const contentType = firstValue(headers, "content-type");
    const { operation, breach } = checker.check({ method, path, status, contentType, body, text });
    if (operation !== undefined && !this.#reached.has(operation)) {
      this.#reached.add(operation);
      this.#host.onOperation(operation);
    }
    return breach;
  }

  #warnOfSpelling(base: Target, target: Target): void {
    this.#host.warn({
      message: `Responses from ${target.origin} are not checked against the OpenAPI document, because base_url has ${base.origin}.`,
      hint: "Write the server in the same way in both, or give the request only a path. If it is another server, add openapi: false to the request.",
    });
  }
}
