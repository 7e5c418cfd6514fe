import type { BuiltInAction } from "@yamlsuite/core/actions";
import type { Driver } from "../driver.ts";
import type { ActionHost } from "../host.ts";

type Drivers = { [Filled in BuiltInAction as Filled["kind"]]: (host: ActionHost) => Promise<Driver<Filled>> };

/** One for each of core's actions, or this does not compile. Each is loaded when it is first used. */
export const DRIVERS: Drivers = {
  http: async (host) => new (await import("../http/client.ts")).HttpClient(host),
  run: async (host) => new (await import("../run/commands.ts")).Commands(host),
  call: async (host) => new (await import("../call/calls.ts")).Calls(host),
};
