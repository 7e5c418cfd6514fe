// The timers are taken now, if they have not been yet, and not when an action first loads its code.
import "../unmocked.ts";
import { messageOf, type Action, type ActionOutcome, type Perform } from "@yamlsuite/core/internal";
import type { Calls } from "../call/calls.ts";
import { faultOf } from "../fault.ts";
import type { ActionHost } from "../host.ts";
import type { HttpClient, Visitor } from "../http/client.ts";
import type { Commands } from "../run/commands.ts";

export type { ActionHost };

/** Carries out `$http`, `$run` and `$call`. The code for each is loaded when it is first used. */
export class Actions {
  readonly #host: ActionHost;
  #http: Promise<HttpClient> | undefined;
  #commands: Promise<Commands> | undefined;
  #calls: Calls | undefined;

  constructor(host: ActionHost) {
    this.#host = host;
  }

  /**
   * The actions of one attempt share a cookie jar and a folder. `tmpPath` makes the folder, for the first command.
   * An attempt may know more secrets than the host does.
   */
  forAttempt(tmpPath: () => string, holdsSecret = this.#host.holdsSecret): Perform {
    const visitor: Visitor = { holdsSecret };
    let folder: string | undefined;
    const loadAndPerform = async (action: Action, signal: AbortSignal): Promise<ActionOutcome> => {
      try {
        switch (action.kind) {
          case "http":
            return await (await this.#loadHttp()).perform(action, visitor, signal);
          case "run":
            return await (await this.#loadCommands()).perform(action, () => (folder ??= tmpPath()), signal);
          case "call":
            return await (await this.#loadCalls()).perform(action, signal);
        }
      } catch (error) {
        return faultOf(error);
      }
    };
    return (action, signal) =>
      action.kind === "call" && this.#calls ? this.#calls.perform(action, signal) : loadAndPerform(action, signal);
  }

  /** Names a missing program, file or export. It starts and sends nothing, but it imports the module of a call. */
  async checkAhead(action: Action): Promise<string | undefined> {
    try {
      if (action.kind === "http") (await this.#loadHttp()).check(action);
      else if (action.kind === "run") (await this.#loadCommands()).check(action);
      else await (this.#calls ?? (await this.#loadCalls())).check(action);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  /** Closes the connections that wait to be used again. They never keep a process alive. */
  close(): void {
    // A failure to load has been reported by the action that met it.
    this.#http?.then((client) => client.close()).catch(() => {});
  }

  #loadHttp(): Promise<HttpClient> {
    return (this.#http ??= import("../http/client.ts").then(({ HttpClient }) => new HttpClient(this.#host)));
  }

  #loadCommands(): Promise<Commands> {
    return (this.#commands ??= import("../run/commands.ts").then(({ Commands }) => new Commands(this.#host)));
  }

  async #loadCalls(): Promise<Calls> {
    const { Calls } = await import("../call/calls.ts");
    return (this.#calls ??= new Calls(this.#host));
  }
}
