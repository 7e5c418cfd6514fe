// A mistyped filter checks less than was meant, and nothing else would say so.
import type { Problem } from "@yamlsuite/core/model";
import { baseName, parseExpression } from "@yamlsuite/core/selecting";
import { nearest } from "@yamlsuite/core/text";
import type { Config } from "@yamlsuite/project/api";
import { coversPath, statOf } from "@yamlsuite/project/files";
import type { CollectedItem } from "../collect/item.ts";
import { namesItem, parsePathArgument } from "../search/path-arguments.ts";
import type { BuiltInPlugin } from "./built-in-plugin.ts";
import { keywordText, withoutStartMark } from "./keywords.ts";

/** One value of one filter. */
interface Term {
  flag: string;
  value: string;
  /** It leaves tests out. Matching nothing is then usual, unless it looks like a slip. */
  excludes: boolean;
  /** What it is looked for in. */
  textsOf(item: CollectedItem): string[];
  matches(item: CollectedItem): boolean;
}

const SUBJECTS = {
  name: ({ title }: CollectedItem): string => title,
  file: ({ file }: CollectedItem): string => baseName(file),
  type: ({ type }: CollectedItem): string => type ?? "",
};

function caseFilterTerms(config: Config): Term[] {
  return Object.entries(SUBJECTS).flatMap(([subject, textOf]) =>
    ["only", "dont"].flatMap((verb) => {
      const flag = `--${verb}-run-${subject}`;
      const textsOf = (item: CollectedItem): string[] => (item.kind === "yaml" ? [textOf(item)] : []);
      return config.getOption<string[]>(flag).map((value): Term => {
        const holds = (text: string): boolean => text.toLowerCase().includes(value.toLowerCase());
        return { flag, value, excludes: verb === "dont", textsOf, matches: (item) => textsOf(item).some(holds) };
      });
    }),
  );
}

function expressionTerms(config: Config, flag: "-k" | "-m"): Term[] {
  const text = config.getOption<string | undefined>(flag) ?? "";
  return parseExpression(flag === "-k" ? withoutStartMark(text) : text, flag).words.map(({ word, isNegated }) => ({
    flag,
    value: word,
    excludes: isNegated,
    textsOf: (item) => (flag === "-k" ? [item.name, item.file, item.type ?? "", ...item.tags] : item.tags),
    matches: (item) =>
      flag === "-k" ? keywordText(item).includes(word) : item.tags.some((tag) => tag.toLowerCase() === word),
  }));
}

/** The text that the value nearly is, or that has a word which it nearly is. */
function nearestText(value: string, texts: Set<string>): string | undefined {
  const owners = new Map<string, string>();
  for (const text of texts) for (const word of [...text.split(/[^\p{L}\p{N}]+/u), text]) owners.set(word, text);
  const word = nearest(value, owners.keys());
  return word === undefined ? undefined : owners.get(word);
}

const warning = (message: string, hint: string): Problem => ({ severity: "warning", message, hint });

export class FilterCheck implements BuiltInPlugin {
  readonly name = "filtercheck";
  readonly hooks = {};
  readonly #config: Config;
  readonly #terms: Term[];
  readonly #files = new Map<string, readonly CollectedItem[]>();
  readonly #isNeeded: boolean;
  #isWhole = true;

  constructor(config: Config) {
    this.#config = config;
    this.#terms = [...caseFilterTerms(config), ...expressionTerms(config, "-k"), ...expressionTerms(config, "-m")];
    this.#isNeeded = this.#terms.length + config.getOption<string[]>("--deselect").length > 0;
  }

  onFile(file: string, items: readonly CollectedItem[], isWhole: boolean): void {
    if (this.#isNeeded) this.#files.set(file, items);
    this.#isWhole &&= isWhole;
  }

  /** Call it after the selection, when hooks have added their tags, and only if every file was read. */
  warnings(): Problem[] {
    const items = [...this.#files.values()].flat();
    if (!this.#isWhole || items.length === 0) return [];
    const found = [...this.#terms.flatMap((term) => this.#unmatched(term, items)), ...this.#unknownIds(items)];
    const isAllFiltered = items.every(({ verdict }) => verdict?.filtered) && !this.#config.getOption("--skip-all");
    if (found.length > 0 || !isAllFiltered) return found;
    return [warning("Together, the filters skip every case.", "A case runs only if each kind of filter lets it.")];
  }

  #unmatched({ flag, value, excludes, textsOf, matches }: Term, items: CollectedItem[]): Problem[] {
    if (items.some(matches)) return [];
    const meant = nearestText(value, new Set(items.flatMap(textsOf)));
    if (excludes && meant === undefined) return [];
    const hint = meant === undefined ? "--collect-only lists the tests." : `The nearest is "${meant}".`;
    return [warning(`${flag} "${value}" matches no test.`, hint)];
  }

  /** An id in a file that this run does not read says nothing. */
  #unknownIds(items: CollectedItem[]): Problem[] {
    const { cwd, root } = this.#config;
    return this.#config.getOption<string[]>("--deselect").flatMap((typed) => {
      const { path, name } = parsePathArgument(typed, [cwd, root], root);
      if (!statOf(path)) return warning(`--deselect ${typed} names no file or folder.`, "Check the path.");
      const names = items.filter((item) => coversPath(path, item.path, root)).map((item) => item.name);
      if (name === undefined || names.length === 0 || names.some((each) => namesItem(name, each))) return [];
      const meant = nearest(name, names);
      const hint = meant === undefined ? "--collect-only lists the tests." : `The nearest is "${meant}".`;
      return warning(`--deselect ${typed} matches no test.`, hint);
    });
  }
}
