// What an action sent and received, as reports hold it.
export type Pairs = [name: string, value: string][];

/** One labelled piece of an exchange. Reporters lay these out, and know no action. */
export type Section =
  /** `summary` is one line, such as `200 OK`. */
  | { kind: "text"; title: string; summary?: string; headers?: Pairs; body?: string }
  /** Something for the reader to run again: words, or a line for the shell. With `folder`, it must run there. */
  | {
      kind: "command";
      title: string;
      command: string[] | string;
      folder?: string;
      env?: Record<string, string | null>;
      stdin?: string;
    };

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

/** The forms that the JSON report has for a request and a command. Every other action gives sections. */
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
