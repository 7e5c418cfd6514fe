// Connects the pure state to the driver: starts runs one at a time, batches their events, and reacts to changes.
import type { RunEvent } from "@yamlsuite/core/model";
import type { Driver, RunHandle, RunRequest } from "../driver/driver.ts";
import type { Command } from "../state/keys.ts";
import { reduce, type StateChange, type State } from "../state/reducer.ts";
import { needsFullRun } from "../state/results.ts";

/** Events are folded in, and the clock is redrawn, this often. */
const FRAME_MS = 100;

function merged(a: RunRequest | undefined, b: RunRequest): RunRequest {
  if (!a) return b;
  return a.only && b.only
    ? { only: { files: [...a.only.files, ...b.only.files], ids: [...a.only.ids, ...b.only.ids] } }
    : {};
}

export class Session {
  state: State;
  readonly #driver: Driver;
  readonly #listeners = new Set<() => void>();
  #current: RunHandle | undefined;
  /** An update stays a run of its own, so that it never widens to cases that the user did not accept. */
  readonly #updates: RunRequest[] = [];
  #waiting: RunRequest | undefined;
  /** What changed while watching was off. */
  #missed: RunRequest | undefined;
  #isClosing = false;

  constructor(driver: Driver, state: State) {
    this.#driver = driver;
    this.state = state;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  async open(): Promise<void> {
    await this.#driver.watch({
      onNotice: (warning) => this.dispatch({ type: "set", changes: { warning } }),
      onChange: (change) => {
        const request = change === "all" ? {} : { only: { files: change, ids: [] } };
        if (this.state.isWatching) this.#request(request);
        else this.#missed = merged(this.#missed, request);
      },
    });
    this.#request({});
  }

  dispatch(action: StateChange): void {
    this.state = reduce(this.state, action);
    for (const listener of this.#listeners) listener();
    const missed = this.state.isWatching && this.#missed;
    if (!missed) return;
    this.#missed = undefined;
    this.#request(missed);
  }

  perform(command: Extract<Command, { type: "run" | "cancel" }>): void {
    if (command.type === "run") return this.#request(command.request);
    this.#waiting = undefined;
    this.#updates.length = 0;
    this.#current?.cancel();
    this.dispatch({
      type: "set",
      changes: { notice: this.#current ? "Cancelling. Press again to skip the teardowns." : "Nothing is running." },
    });
  }

  /** Cancels the run, if there is one, and resolves when it is over. */
  async close(): Promise<void> {
    this.#isClosing = true;
    if (this.#current) this.perform({ type: "cancel" });
    await this.#current?.done;
  }

  #request(request: RunRequest): void {
    if (request.update) this.#updates.push(request);
    else this.#waiting = merged(this.#waiting, request);
    if (this.#current) this.dispatch({ type: "set", changes: { notice: "Queued behind this run. c cancels both." } });
    else this.#startNext();
  }

  #startNext(): void {
    let request = this.#updates.shift();
    if (!request && this.#waiting) {
      request = needsFullRun(this.state.results) ? {} : this.#waiting;
      this.#waiting = undefined;
    }
    if (!request || this.#isClosing) return;

    let events: RunEvent[] = [];
    const flush = (): void => {
      const batch = events;
      events = [];
      this.dispatch({ type: "events", events: batch, now: performance.now() });
    };
    const timer = setInterval(flush, FRAME_MS);
    this.state = reduce(this.state, { type: "run-began", only: request.only, now: performance.now() });
    const { done, cancel } = this.#driver.start(request, (batch) => batch.forEach((event) => events.push(event)));
    this.#current = {
      cancel,
      done: done.then(() => {
        clearInterval(timer);
        this.#current = undefined;
        this.state = reduce(this.state, { type: "set", changes: { notice: undefined } });
        flush();
        this.#startNext();
      }),
    };
    flush();
  }
}
