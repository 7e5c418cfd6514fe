// A step's action with every reference filled in and every default applied: all that is needed to carry it out.
// Files are relative to the root, with `/`, or absolute.

export type Pairs = [name: string, value: string][];

export type Content = string | Uint8Array;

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
  auth?: { basic: [user: string, password: string] } | { bearer: string };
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

export interface RunAction {
  kind: "run";
  command: { args: [program: string, ...rest: string[]] } | { shell: string };
  /** The folder that a program written as `./x` or `../x` is relative to. */
  programFolder: string;
  stdin?: Content;
  /** `null` removes a variable. */
  env: Record<string, string | null>;
  /** Relative to the case's folder. */
  cwd?: string;
  /** Written to the case's folder first. */
  files: [name: string, content: Content][];
  /** The files of the case's folder that the result is to hold, where they exist. */
  wantedFiles: string[];
  /** Those of them that are expected not to be there. Only these may be globs. */
  absentFiles?: string[];
}

export interface RunResult {
  /** `null` if a signal ended it. */
  exitCode: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
  /** Text where it is UTF-8, and otherwise bytes. For a glob, the names that it matches. */
  files: Record<string, Content | string[]>;
  /** Seconds. */
  duration: number;
}

export interface CallAction {
  kind: "call";
  /** A file or a package, as the row has it. */
  module: string;
  /** The file that `module` is looked for from. */
  importer: string;
  /** `default`, or a dotted name. */
  name: string;
  args: unknown[];
}

export type Action = HttpAction | RunAction | CallAction;

/** One request and its response, as they went over the wire. */
export interface HttpTrip {
  method: string;
  url: string;
  requestHeaders: Pairs;
  /** Text, or a description such as `(512 bytes)`. */
  requestBody?: string;
  /** Absent if none came. */
  response?: { status: number; statusText: string; headers: Pairs; body: string };
}

/** What an action did, for people. As an action gives it, nothing is cut or masked yet. */
export type Exchange =
  | {
      kind: "http";
      /** More than one after a redirect. */
      trips: HttpTrip[];
      /** The words of a `curl` command that makes the same request. */
      curl: string[];
    }
  | {
      kind: "run";
      /** The program and its arguments, or a line for the shell. */
      command: string[] | string;
      folder: string;
      /** The variables that the row has added. */
      env: Record<string, string | null>;
      stdin?: string;
      exitCode: number | null;
      signal: string | null;
      stdout: string;
      stderr: string;
    };

/** The bytes that the parts of a result were decoded from, which expected bytes are compared with. */
export interface ResultBytes {
  members?: Record<string, Uint8Array>;
  files?: ReadonlyMap<string, Uint8Array>;
}

export type ActionOutcome =
  /**
   * An `HttpResult`, a `RunResult`, or what a function returned. `exchange` is made only when it is asked for.
   * `breach` says how a response differs from the OpenAPI document, which fails the step whatever it expects.
   */
  | { kind: "result"; value: unknown; bytes?: ResultBytes; exchange?(): Exchange; breach?: string }
  /** A called function threw this, which `$throws` may expect. */
  | { kind: "thrown"; error: unknown }
  /** It could not be carried out. `isMistake`: the row is wrong, so `$until` need not try again. */
  | { kind: "fault"; message: string; isMistake: boolean; exchange?(): Exchange };

/**
 * Carries out the actions of one attempt, which share a folder and a cookie jar. It never throws or rejects.
 * A call that has returned already gives no promise, which would cost several times as much as most calls do.
 */
export type Perform = (action: Action, signal: AbortSignal) => ActionOutcome | Promise<ActionOutcome>;
