// A request with every reference filled in and every default applied, and its result.
import type { Content } from "../../model/action.ts";
import type { Pairs } from "../../model/exchange.ts";

export type MultipartPart =
  { field: string; value: Content } | { field: string; file: string; name?: string; type?: string };

export type RequestBody =
  /** `value` may hold bigints and `ExactNumber`s, which are sent with their digits. */
  | { kind: "json"; value: unknown }
  | { kind: "form"; fields: Pairs }
  | { kind: "multipart"; parts: MultipartPart[] }
  | { kind: "body"; content: Content }
  | { kind: "file"; file: string };

/** PEM text, or the file that holds it. */
export type Pem = { text: string } | { file: string };

export interface HttpAction {
  kind: "http";
  /** In upper case. */
  method: string;
  /** Absolute, and not yet normalised: a filled-in `%2E%2E` must not become a step up. */
  url: string;
  /** Added to the query that the URL has. */
  query: Pairs;
  /** Names are in lower case. */
  headers: Pairs;
  /** Headers that the row has set to `null`, and that must not be added by default either. */
  withoutHeaders: string[];
  body?: RequestBody;
  /** One scheme's name, and the argument that its definition has read. */
  auth?: Record<string, unknown>;
  follow: boolean;
  tls?: { ca?: Pem; cert?: Pem; key?: Pem; insecure?: boolean };
  socket?: string;
  /** Seconds. */
  timeout?: number;
  /** The file of the `http` setting's `openapi`, or `false` if the request opts out. */
  openapi?: string | false;
  /** With a file in `openapi`: the URL that its paths count from, if there is one. */
  baseUrl?: string;
}

export interface HttpResult {
  status: number;
  /** By names in lower case. A repeated header is a list. */
  headers: Record<string, string | string[]>;
  body: unknown;
  text: string;
  /** What the attempt's jar now holds for the final URL's host. */
  cookies: Record<string, string>;
  /** After any redirects. */
  url: string;
  /** Seconds. */
  duration: number;
}
