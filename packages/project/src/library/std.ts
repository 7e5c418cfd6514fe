import { isBuiltin } from "node:module";

/** Node's built-in modules, by name. */
export interface Std {
  assert: typeof import("node:assert");
  buffer: typeof import("node:buffer");
  child_process: typeof import("node:child_process");
  crypto: typeof import("node:crypto");
  events: typeof import("node:events");
  fs: typeof import("node:fs");
  http: typeof import("node:http");
  https: typeof import("node:https");
  net: typeof import("node:net");
  os: typeof import("node:os");
  path: typeof import("node:path");
  readline: typeof import("node:readline");
  stream: typeof import("node:stream");
  timers: typeof import("node:timers");
  url: typeof import("node:url");
  util: typeof import("node:util");
  zlib: typeof import("node:zlib");
  [name: string]: unknown;
}

/** Node's built-in modules, each loaded on first touch: `std.fs`, `std.path`. */
export const std = new Proxy({} as Std, {
  has: (_target, name) => typeof name === "string" && isBuiltin(`node:${name}`),
  get(_target, name) {
    // Printing, awaiting or serialising the object asks for these.
    if (typeof name === "symbol" || ["then", "toJSON", "constructor", "__esModule"].includes(name)) return undefined;
    if (!isBuiltin(`node:${name}`)) throw new ReferenceError(`std.${name}: Node has no built-in module "${name}".`);
    return process.getBuiltinModule(`node:${name}`);
  },
});
