import type { Problem } from "../model/problem.ts";
import { CORE_SETTINGS, unknownSettings, type Setting } from "../model/settings.ts";
import type { Dialect, TestType } from "../model/test-case.ts";
import { takesEverything } from "../select/match-test-type.ts";
import { plural } from "../text/wording.ts";
import { parseYaml } from "../yaml/parse.ts";
import { Source } from "../yaml/source.ts";
import { findPair, pairsOf, resolve, textOf, type MappingNode, type YamlNode } from "../yaml/tree.ts";
import { toPlain } from "./placeholders.ts";
import { ReadState, type ReadOptions } from "./read-state.ts";
import { buildTagged } from "./tags.ts";
import { readTestType } from "./test-type.ts";
import { titledItems } from "./titled-item.ts";
import { ValueBuilder } from "./value-builder.ts";

export interface ParsedConfig {
  testTypes: TestType[];
  /** The dialect to read the project's test files in. */
  dialect: Dialect;
  problems: Problem[];
}

export interface ConfigFile extends ParsedConfig {
  settings: Setting[];
  includes: string[];
  envNames: string[];
}

function rootOf(source: Source): MappingNode | undefined {
  const [first, second] = parseYaml(source);
  if (second) throw source.error(second.start, "The config must be one document.", "Remove the --- line.");
  if (!first || first.kind === "mapping") return first;
  throw source.error(first.start, "The config must be a mapping.", "Put a test_types: line above the list of types.");
}

function chosenDialect(source: Source, root: MappingNode): Dialect | undefined {
  const [, node] = findPair(root, "yaml_dialect") ?? [];
  const text = node && textOf(node);
  if (!node || text === "1.2" || text === "pyyaml") return text as Dialect | undefined;
  throw source.error(node.start, `Unknown yaml_dialect "${text ?? ""}".`, 'The dialects are "1.2" and "pyyaml".');
}

function readTestTypes(builder: ValueBuilder, key: YamlNode, list: YamlNode): TestType[] {
  const { reading, source } = builder;
  const items = titledItems(builder, key, list, "test type");
  return items.flatMap(
    (readItem, at) =>
      reading.part(() => {
        const item = readItem();
        const type = readTestType(builder, item);
        const after = items.length - at - 1;
        if (after > 0 && takesEverything(type)) {
          const message = `"${type.title}" has no conditions and takes every case, so the ${plural(after, "type")} after it can never match.`;
          reading.report(
            source.problem("warning", item.offset, message, "Move it to the end, or give it a condition."),
          );
        }
        return type;
      }) ?? [],
  );
}

/** Reads a config, without judging which settings are known: plugins may declare more. */
export function readConfig(content: string | Uint8Array, file: string, options: ReadOptions = {}): ConfigFile {
  const reading = new ReadState(options);
  const settings: Setting[] = [];
  let testTypes: TestType[] = [];
  let dialect = options.dialect ?? (/(^|[\\/])pytest[-_]config\.ya?ml$/i.test(file) ? "pyyaml" : "1.2");

  reading.whole(() => {
    const source = Source.decode(file, content);
    const root = rootOf(source);
    if (!root) return;
    dialect = chosenDialect(source, root) ?? dialect;
    const builder = new ValueBuilder(reading, source, dialect, buildTagged);
    const seen = new Map<string, YamlNode>();
    for (const [key, node] of pairsOf(root)) {
      const name = builder.key(key);
      const first = seen.get(name);
      if (first) throw builder.repeatedKey(name, first, key);
      seen.set(name, key);
      if (name === "test_types") {
        testTypes = readTestTypes(builder, key, node);
        continue;
      }
      const { severity: _severity, message: _message, ...at } = source.problem("error", key.start, "");
      const value = toPlain(builder.build(node, 1));
      settings.push({ name, value, text: resolve(node).tag === undefined ? textOf(node) : undefined, at });
    }
  });
  const { problems, includes, envNames } = reading;
  return { testTypes, dialect, settings, problems, includes: [...includes], envNames: [...envNames] };
}

/** Reads a config's test types. Faults are returned as problems, never thrown. */
export function parseConfig(content: string | Uint8Array, file: string, options: ReadOptions = {}): ParsedConfig {
  const { testTypes, dialect, settings, problems } = readConfig(content, file, options);
  return { testTypes, dialect, problems: [...problems, ...unknownSettings(settings, CORE_SETTINGS)] };
}
