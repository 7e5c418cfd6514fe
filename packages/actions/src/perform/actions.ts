// The timers are taken now, if they have not been yet, and not when an action first loads its code.
import "../unmocked.ts";
import type { Action, ActionOutcome, Perform } from "@yamlsuite/core/actions";
import { BUILT_IN_DEFINITIONS } from "@yamlsuite/core/definitions";
import { messageOf } from "@yamlsuite/core/text";
import type { AttemptTools, Driver } from "../driver.ts";
import { faultOf } from "../fault.ts";
import type { ActionHost } from "../host.ts";
import { DRIVERS } from "./drivers.ts";

export { untilAborted } from "../until-aborted.ts";
export type { ActionHost };

function performWith(driver: Driver, ...args: Parameters<Driver["perform"]>): ActionOutcome | Promise<ActionOutcome> {
  try {
    const outcome = driver.perform(...args);
    return outcome instanceof Promise ? outcome.catch((error) => faultOf(error)) : outcome;
  } catch (error) {
    return faultOf(error);
  }
}

/** Carries out the built-in actions, each through its driver. */
export class Actions {
  readonly #host: ActionHost;
  /** By kind. A driver that has loaded is held as it is, so that an action which needs no promise gets none. */
  readonly #drivers = new Map<string, Driver | Promise<Driver>>();

  constructor(host: ActionHost) {
    this.#host = host;
  }

  /** `tmpPath` makes the attempt's folder. An attempt may know more secrets and auth schemes than the host does. */
  forAttempt(tmpPath: () => string, own?: Omit<AttemptTools, "folder">): Perform {
    let folder: string | undefined;
    const { holdsSecret, authSchemes } = own ?? { ...this.#host, authSchemes: BUILT_IN_DEFINITIONS.authSchemes };
    const attempt: AttemptTools = { folder: () => (folder ??= tmpPath()), holdsSecret, authSchemes };
    return (action, signal) => {
      const driver = this.#driverOf(action);
      if (!(driver instanceof Promise)) return performWith(driver, action, attempt, signal);
      return driver.then((loaded) => performWith(loaded, action, attempt, signal), faultOf);
    };
  }

  /** Names a missing program, file or export. It starts and sends nothing, but it imports the module of a call. */
  async checkAhead(action: Action): Promise<string | undefined> {
    try {
      await (await this.#driverOf(action)).check(action);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  close(): void {
    // One that is still loading has opened nothing.
    for (const driver of this.#drivers.values()) if (!(driver instanceof Promise)) driver.close?.();
  }

  #driverOf({ kind }: Action): Driver | Promise<Driver> {
    const known = this.#drivers.get(kind);
    if (known) return known;
    const loading = DRIVERS[kind as keyof typeof DRIVERS](this.#host).then((driver: Driver) => {
      this.#drivers.set(kind, driver);
      return driver;
    });
    this.#drivers.set(kind, loading);
    return loading;
  }
}
