import { UsageError } from "@yamlsuite/core/model";
import type { OptionParser, OptionSpec, SettingSpec } from "../api/public-types.ts";

export interface DeclaredOption extends OptionSpec {
  /** Every spelling. The first is the name that values are kept under. */
  flags: [string, ...string[]];
  type: NonNullable<OptionSpec["type"]>;
  /** How the help names the value. */
  valueName?: string;
  /** The help section: a built-in one, or the plugin that declares the option. */
  group: string;
  /** A built-in that the first release did not have. A project that declares the same name keeps its own. */
  yields?: boolean;
}

export interface DeclaredSetting extends Omit<SettingSpec, "type"> {
  name: string;
  /** A `mapping` is checked by the feature that it belongs to. */
  type: NonNullable<SettingSpec["type"]> | "mapping";
  group: string;
  yields?: boolean;
}

/** The command line with every value still the text typed. A boolean flag adds `"true"` each time it is given. */
export interface CommandLine {
  paths: string[];
  values: Record<string, string[]>;
}

const OPTION_TYPES = ["string", "number", "boolean"];
const SETTING_TYPES = [...OPTION_TYPES, "list", "paths"];

function checkType(name: string, type: string, types: string[]): void {
  if (types.includes(type)) return;
  throw new UsageError(`"${name}" has the unknown type "${String(type)}".`, {
    hint: `The types are ${types.join(", ")}.`,
  });
}

/** The options and settings that a project accepts: the built-in ones and its plugins'. */
export class Declarations {
  readonly options: DeclaredOption[];
  readonly settings: DeclaredSetting[];
  /** The names of the built-ins that have yielded. */
  readonly taken = new Set<string>();

  constructor(options: readonly DeclaredOption[], settings: readonly DeclaredSetting[]) {
    this.options = [...options];
    this.settings = [...settings];
  }

  /** What a plugin's `addOptions` hook is given. */
  parserFor(group: string): OptionParser {
    return {
      addOption: (...args: unknown[]) => {
        const flags = args
          .flat()
          .filter((arg) => typeof arg === "string")
          .flatMap((names) => names.split(/[ ,]+/));
        this.#addOption(
          flags,
          (args.find((arg) => typeof arg === "object" && !Array.isArray(arg)) ?? {}) as OptionSpec,
          group,
        );
      },
      addSetting: (name, spec = {}) => {
        const owner = this.settings.find((setting) => setting.name === name);
        if (owner?.yields) this.#withdraw(this.settings, owner, [name]);
        else if (owner)
          throw new UsageError(`The setting "${name}" is already declared (${owner.group}).`, { hint: "Rename it." });
        const type = spec.type ?? typeOfDefault(spec.default);
        checkType(name, type, SETTING_TYPES);
        this.settings.push({ ...spec, name, type, group, yields: false });
      },
    };
  }

  #addOption(flags: string[], spec: OptionSpec, group: string): void {
    const [first, ...others] = flags.toSorted((a, b) => Number(b.startsWith("--")) - Number(a.startsWith("--")));
    for (const flag of [first ?? "", ...others]) {
      if (!/^(-[a-z]|--[a-z\d][\w.-]*)$/i.test(flag)) {
        throw new UsageError(`"${flag}" is not a valid option name.`, {
          hint: 'Write "--name", or "-N" for one letter.',
        });
      }
      const owner = this.options.find((option) => option.flags.includes(flag));
      if (owner?.yields) this.#withdraw(this.options, owner, owner.flags);
      else if (owner)
        throw new UsageError(`The option ${flag} is already declared (${owner.group}).`, { hint: "Rename it." });
    }
    const implied = typeOfDefault(spec.default);
    const type = spec.type ?? (implied === "list" ? "string" : implied);
    checkType(first!, type, OPTION_TYPES);
    this.options.push({ ...spec, flags: [first!, ...others], type, group, yields: false });
  }

  #withdraw<Declared>(list: Declared[], builtIn: Declared, names: readonly string[]): void {
    list.splice(list.indexOf(builtIn), 1);
    for (const name of names) this.taken.add(name);
  }
}

function typeOfDefault(value: unknown): "string" | "number" | "boolean" | "list" {
  if (Array.isArray(value)) return "list";
  if (typeof value === "number") return "number";
  return typeof value === "boolean" ? "boolean" : "string";
}
