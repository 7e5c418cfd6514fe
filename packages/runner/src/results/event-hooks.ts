import type { RunEvent } from "@yamlsuite/core/model";
import type { Plugin, PluginSet } from "@yamlsuite/project/plugins";

/** Calls the `onEvent` hooks. Each sees the events in order, even if it is async. One that throws is dropped. */
export class EventHooks {
  readonly #listeners = new Map<Plugin, Promise<void> | undefined>();
  readonly #plugins: PluginSet;
  readonly #onError: (error: unknown) => void;

  constructor(plugins: PluginSet, onError: (error: unknown) => void) {
    this.#plugins = plugins;
    this.#onError = onError;
  }

  add(plugins: readonly Plugin[]): void {
    for (const plugin of plugins) if (plugin.hooks.onEvent) this.#listeners.set(plugin, undefined);
  }

  emit(event: RunEvent): void {
    this.#listeners.forEach((busy, plugin) => {
      const pending = busy ? busy.then(() => this.#deliver(plugin, event)) : this.#deliver(plugin, event);
      if (pending && this.#listeners.has(plugin)) this.#listeners.set(plugin, pending);
    });
  }

  async settled(): Promise<void> {
    await Promise.all(this.#listeners.values());
  }

  #deliver(plugin: Plugin, event: RunEvent): Promise<void> | undefined {
    if (!this.#listeners.has(plugin)) return undefined;
    try {
      // A copy, so that a plugin cannot change what the reports say.
      const result = plugin.hooks.onEvent!(plugin.file === undefined ? event : structuredClone(event));
      return result instanceof Promise ? result.catch((error: unknown) => this.#drop(plugin, error)) : undefined;
    } catch (error) {
      return this.#drop(plugin, error);
    }
  }

  #drop(plugin: Plugin, error: unknown): undefined {
    this.#listeners.delete(plugin);
    this.#onError(this.#plugins.blame(plugin, "onEvent", error));
    return undefined;
  }
}
