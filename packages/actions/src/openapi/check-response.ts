// Holds a response against a contract: by operation, status, content type and body.
import { deserialize } from "node:v8";
import type { Data } from "@yamlsuite/core/model";
import { TooDeep } from "@yamlsuite/core/schema";
import { SchemaSet, type KeywordFault } from "@yamlsuite/core/schema-set";
import { cutMiddle, describePath, messageOf, nearest } from "@yamlsuite/core/text";
import { readingsOf, type Readings } from "./body-readings.ts";
import { PLACES, REFUSAL, nameOf, type KeywordPlaces } from "./contract.ts";
import type { Contract, DescribedContent, DescribedResponse, Operation } from "./contract.ts";
import { closestContent, essenceOf } from "./media-types.ts";
import { Routes } from "./routes.ts";

const MOST_FAULTS = 10;
const LONGEST_FAULT = 300;
/** What HTTP lets a client assume of a response with no content type. */
const UNNAMED_TYPE = "application/octet-stream";
const OPT_OUT = "If that is meant, add openapi: false to the request.";

export interface Response {
  method: string;
  /** As it counts from `base_url`. */
  path: string;
  status: number;
  contentType: string | undefined;
  /** As in a result: `""` if it is empty, and the same as `text` if it is not valid JSON. */
  body: unknown;
  text: string;
}

function describedResponse({ responses }: Operation, status: number): DescribedResponse | undefined {
  const withKey = (key: string): DescribedResponse | undefined => responses.find((each) => each.status === key);
  return withKey(String(status)) ?? withKey(`${Math.floor(status / 100)}XX`) ?? withKey("default");
}

function faultLine({ path, problem, keyword, schema }: KeywordFault): string {
  const { file, lines } = schema[PLACES] as KeywordPlaces;
  const words = cutMiddle(String(schema[REFUSAL] ?? problem), LONGEST_FAULT);
  return `${describePath(["body", ...path])} ${words} (${file}:${lines[keyword] ?? Object.values(lines)[0]})`;
}

function readingsOfJson({ kinds }: DescribedContent, { body, text }: Response): Readings {
  if (body === text || body instanceof Uint8Array) return { fault: `is ${text === "" ? "empty" : "not valid JSON"}` };
  // A schema of bytes says nothing of what a JSON file holds.
  return { values: kinds.includes("bytes") ? [] : [body] };
}

export class ResponseChecker {
  readonly #contract: Contract;
  readonly #routes: Routes;
  readonly #schemas: SchemaSet;

  constructor(contract: Contract) {
    this.#contract = contract;
    this.#routes = new Routes(contract.operations);
    this.#schemas = new SchemaSet((name) => deserialize(contract.schemas.get(name)!) as Data);
  }

  /** The operation that the response is for, if there is one, and how it differs from the document, if it does. */
  check(response: Response): { operation?: string; breach?: string } {
    const atPath = this.#routes.at(response.path);
    const operation = atPath.find(({ method }) => method === response.method);
    if (!operation) return { breach: this.#noOperation(response, atPath) };
    const faults = this.#faults(operation, response);
    if (faults.length === 0) return { operation: nameOf(operation) };
    const shown = faults.slice(0, MOST_FAULTS);
    if (faults.length > shown.length) shown.push(`and ${faults.length - shown.length} more`);
    const heading = `The ${response.status} response to ${nameOf(operation)} does not match the OpenAPI document:`;
    const breach = faults.length === 1 ? `${heading} ${shown[0]}` : [heading, ...shown].join("\n  ");
    return { operation: nameOf(operation), breach };
  }

  #noOperation({ method, path }: Response, atPath: Operation[]): string {
    const start = `The OpenAPI document has no operation for ${method} ${cutMiddle(path, LONGEST_FAULT)}`;
    if (atPath.length > 0) return `${start}, only ${atPath.map(nameOf).join(", ")} (${atPath[0]!.at}).\n${OPT_OUT}`;
    const meant = nearest(path, new Set(this.#contract.operations.map((operation) => operation.path)));
    const hints = meant === undefined ? [] : [`The nearest path is ${meant}.`];
    const likely = this.#routes.acrossSegments(method, path);
    if (likely) {
      const rule = "in OpenAPI a path parameter cannot hold a slash. Write each slash in its value as %2F.";
      hints.unshift(`It may be ${nameOf(likely)} (${likely.at}), but ${rule}`);
    }
    return `${start} (${this.#contract.pathsAt}).\n${hints.join(" ") || "Its paths count from base_url."} ${OPT_OUT}`;
  }

  #faults(operation: Operation, response: Response): string[] {
    const { method, status, contentType, body, text } = response;
    const described = describedResponse(operation, status);
    if (!described) {
      const statuses = operation.responses.map((each) => each.status).join(", ") || "none";
      return [`the status ${status} is not described. The operation has ${statuses} (${operation.at})`];
    }
    const isEmpty = body === "" && text === "";
    if (described.content.length === 0)
      return isEmpty ? [] : [`it has a body, but no content is described (${described.at})`];
    const cannotHaveBody = method === "HEAD" || status === 204 || status === 304;
    if (cannotHaveBody && (contentType === undefined || method !== "HEAD")) return [];
    const content = closestContent(described.content, contentType ?? UNNAMED_TYPE);
    if (content) return cannotHaveBody ? [] : this.#bodyFaults(content, response, described);
    const actual = contentType === undefined ? "it has no content type" : `its content type is ${contentType}`;
    const wanted = described.content.map(({ mediaType }) => mediaType).join(" or ");
    return [`${actual}, but the document has ${wanted} (${described.at})`];
  }

  #bodyFaults(content: DescribedContent, response: Response, { at }: DescribedResponse): string[] {
    const { contentType: mediaType = UNNAMED_TYPE, body, text } = response;
    const readings = /[/+]json$/.test(essenceOf(mediaType))
      ? readingsOfJson(content, response)
      : readingsOf(content, { mediaType, body, text });
    if ("fault" in readings) return [`body ${readings.fault} (${at})`];
    const { schema } = content;
    if (schema === undefined) return [];
    try {
      const results = readings.values.map((value) => this.#schemas.check(schema, value));
      const [faults = []] = results.some((each) => each.length === 0) ? [] : results;
      // An `if` only repeats that its `then` or `else` has failed.
      return [...new Set(faults.filter(({ keyword }) => keyword !== "if").map(faultLine))];
    } catch (error) {
      if (error instanceof TooDeep) return [`body cannot be checked: ${error.message} (${at}).\n${OPT_OUT}`];
      return [`its schema cannot be applied: ${messageOf(error)} (${at})`];
    }
  }
}
