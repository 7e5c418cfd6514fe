// Runs the functions of plugins' definitions. Whatever goes wrong in one is an error that names its plugin.
import { untilAborted } from "@yamlsuite/actions";
import type { ActionOutcome, Section } from "@yamlsuite/core/actions";
import { Definitions, describeDefinition, type PluginAction, type PluginDefinition } from "@yamlsuite/core/definitions";
import { signalOf } from "@yamlsuite/core/judging";
import { BadValue } from "@yamlsuite/core/model";
import { messageOf, showWhole } from "@yamlsuite/core/text";
import type { Job } from "@yamlsuite/project/protocol";
import { projectDefinitions, type LoadedDefinition } from "@yamlsuite/project/plugins";
import type { Environment } from "@yamlsuite/project/workspace";
import { currentAttempt } from "../attempts/attempt.ts";

function blamed(definition: PluginDefinition, error: unknown): BadValue {
  const message = `The ${describeDefinition(definition)} threw: ${messageOf(error).replace(/(?<![.?!])$/, ".")}`;
  return new BadValue(message, "", [], { cause: error });
}

export class PluginCalls {
  readonly definitions: Definitions;
  readonly #loaded: LoadedDefinition[];
  readonly #onEnter: (job: Job, definition: string | undefined) => void;

  /** `onEnter` tells the controller whose code runs, since a worker in an endless loop can say nothing more. */
  constructor({ plugins, root }: Environment, onEnter: (job: Job, definition: string | undefined) => void) {
    this.#loaded = projectDefinitions(plugins.all, root);
    this.#onEnter = onEnter;
    const data = this.#loaded.map((each) => each.data);
    this.definitions = new Definitions(data, (definition, ...args) => this.#callOrBlame(definition, args));
  }

  /** Before other code of the step runs, which must not be taken for the definition that ran last. */
  leave(): void {
    this.#announce(undefined);
  }

  /** Carries out a plugin's action. Nothing, for a built-in one. */
  perform(
    action: { kind: string },
    context: object,
    signal: AbortSignal,
    mayThrow: boolean,
  ): Promise<ActionOutcome> | undefined {
    const definition = this.#loaded.find(({ data }) => data.kind === "action" && data.name === action.kind)?.data;
    if (!definition) return undefined;
    const { argument } = action as PluginAction;
    const sent: Section = { kind: "text", title: `$${action.kind}`, body: showWhole(argument) };
    const called = async (): Promise<ActionOutcome> => {
      try {
        const value = await this.#call(definition, [argument, { ...context, signal }]);
        return {
          kind: "result",
          value,
          sections: () => [sent, { kind: "text", title: "result", body: showWhole(value) }],
        };
      } catch (error) {
        const sections = (): Section[] => [sent];
        if (mayThrow || signalOf(error)) return { kind: "thrown", error, sections };
        return { kind: "fault", message: blamed(definition, error).message, isMistake: true, cause: error, sections };
      }
    };
    return untilAborted(called(), `The ${describeDefinition(definition)}`, signal);
  }

  #callOrBlame(definition: PluginDefinition, args: unknown[]): unknown {
    const blame = (error: unknown): never => {
      throw blamed(definition, error);
    };
    try {
      const value = this.#call(definition, args);
      return value instanceof Promise ? value.catch(blame) : value;
    } catch (error) {
      return blame(error);
    }
  }

  #call(definition: PluginDefinition, args: unknown[]): unknown {
    const attempt = currentAttempt();
    const name = describeDefinition(definition);
    this.#announce(name);
    const value = this.#loaded.find(({ data }) => data === definition)?.call(...args);
    if (!attempt || typeof (value as PromiseLike<unknown> | undefined)?.then !== "function") return value;
    attempt.waitingFor = name;
    return Promise.resolve(value).finally(() => (attempt.waitingFor = undefined));
  }

  /** Only a change is told, since a matcher may be called for each of many items. */
  #announce(name: string | undefined): void {
    const attempt = currentAttempt();
    if (!attempt || attempt.lastDefinition === name) return;
    attempt.lastDefinition = name;
    this.#onEnter(attempt.job, name);
  }
}
