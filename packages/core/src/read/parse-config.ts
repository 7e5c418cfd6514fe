import type { Problem } from "../model/problem.ts";
import { CORE_SETTINGS, STEP_SETTINGS, unknownSettings, type Setting } from "../model/settings.ts";
import type { Dialect, TestType } from "../model/test-case.ts";
import { takesEverything } from "../select/match-test-type.ts";
import { plural } from "../text/wording.ts";
import { parseYaml } from "../yaml/parse.ts";
import { Source } from "../yaml/source.ts";
import { findPair, pairsOf, textOf, type MappingNode, type YamlNode } from "../yaml/tree.ts";
import { addProfile, dotenvFiles, settingOf, type Layers } from "./config-settings.ts";
import { ReadState, type IncludedGlob, type ReadOptions } from "./read-state.ts";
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
  globs?: IncludedGlob[];
  envNames: string[];
  /** The values of its `!secret` tags, if it has any. */
  secrets?: string[];
  /**
   * The files of the `dotenv` setting, the chosen profile's too, if it is a name or a list of names. They are known even
   * if variables are not set: load them, and if `envNames` is not empty, read the config again.
   */
  dotenv?: string[];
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
  reading.ownPlaces = new WeakMap();
  reading.defersUnset = true;
  const settings: Setting[] = [];
  let dotenv: string[] | undefined;
  let testTypes: TestType[] = [];
  let dialect = options.dialect ?? (/(^|[\\/])pytest[-_]config\.ya?ml$/i.test(file) ? "pyyaml" : "1.2");

  reading.whole(() => {
    const source = Source.decode(file, content);
    const root = rootOf(source);
    dialect = (root && chosenDialect(source, root)) ?? dialect;
    const layers: Layers = new Map();
    const builder = new ValueBuilder(reading, source, dialect, buildTagged);
    const seen = new Map<string, YamlNode>();
    for (const [key, node] of root ? pairsOf(root) : []) {
      const name = builder.key(key);
      const first = seen.get(name);
      if (first) throw builder.repeatedKey(name, first, key);
      seen.set(name, key);
      if (name === "test_types") {
        reading.defersTags = false;
        testTypes = readTestTypes(builder, key, node);
        continue;
      }
      reading.defersTags = options.defersTags === true && (name === "http" || name === "profiles");
      layers.set(name, [{ value: builder.build(node, 1), place: { source, offset: key.start }, node }]);
    }
    if (options.profile !== undefined) addProfile(reading, file, layers, options.profile);
    if (layers.has("dotenv")) dotenv = dotenvFiles(layers.get("dotenv")!);
    for (const [name, written] of layers) settings.push(settingOf(reading, name, written));
  });
  const { secrets, ...findings } = reading.findings();
  return {
    testTypes,
    dialect,
    settings,
    ...findings,
    ...(secrets.length > 0 && { secrets }),
    ...(dotenv && { dotenv }),
  };
}

/** Reads a config's test types. Faults are returned as problems, never thrown. */
export function parseConfig(content: string | Uint8Array, file: string, options: ReadOptions = {}): ParsedConfig {
  const { testTypes, dialect, settings, problems } = readConfig(content, file, options);
  return {
    testTypes,
    dialect,
    problems: [...problems, ...unknownSettings(settings, [...CORE_SETTINGS, ...STEP_SETTINGS])],
  };
}
