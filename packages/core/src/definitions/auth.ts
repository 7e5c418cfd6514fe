// A way to authenticate a request, which `auth` names.
import type { Pairs } from "../model/exchange.ts";
import type { Data, DataPath } from "../model/test-case.ts";

/** A request just as it will be sent, but for the headers that the scheme adds. */
export interface OutgoingRequest {
  method: string;
  url: string;
  /** Names are in lower case. */
  headers: Pairs;
  body: Uint8Array | undefined;
}

export interface AuthDefinition<Argument = unknown> {
  name: string;
  summary: string;
  /** What stands under its name. */
  example: string;
  /** It is used with an empty argument too. For another scheme, that means no credentials. */
  takesNull?: boolean;
  /** The JSON Schema of its argument, for editors. */
  schema(): Data;
  /** Throws a `BadValue` for what is wrong. While a file is read, `PENDING` stands for each reference. */
  read(value: unknown, path: DataPath): Argument;
  /** It is asked again for each redirect within the first request's origin. Names are in lower case. */
  headers(argument: Argument, request: OutgoingRequest): Pairs | Promise<Pairs>;
  /** Those of its headers that reports hide. By default, all of them. */
  secretHeaders?: readonly string[];
}
