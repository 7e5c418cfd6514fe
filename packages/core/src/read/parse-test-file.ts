import type { Problem } from "../model/problem.ts";
import type { Scenario } from "../model/scenario.ts";
import { isMapping, type Data, type TestCase } from "../model/test-case.ts";
import { didYouMean, nearest } from "../text/nearest.ts";
import { UniqueNames } from "../text/unique-names.ts";
import { kindOf } from "../text/wording.ts";
import { parseYaml } from "../yaml/parse.ts";
import { Source } from "../yaml/source.ts";
import { findPair, isMergeKey, pairsOf, textOf, type MappingNode, type YamlNode } from "../yaml/tree.ts";
import { ROW_KEYS, splitControls } from "./controls.ts";
import { columnsSuffix, tellApart, type NamedRow } from "./data-row-names.ts";
import { expandRow, suffixOf, type Variant } from "./expand-row.ts";
import { originOf } from "./place.ts";
import { ReadState, type IncludedGlob, type ReadOptions } from "./read-state.ts";
import { ScenarioRow, type CaseParts } from "./scenario-rows.ts";
import { SETUP_KEYS, readSetup } from "./setup-steps.ts";
import { holdsKey } from "../plugins/step-keys.ts";
import { buildTagged } from "./tags.ts";
import { titledItems, withEntry, type TitledItem } from "./titled-item.ts";
import { ValueBuilder } from "./value-builder.ts";

export interface ParsedTestFile {
  /** The rows that could be read, in file order. */
  cases: TestCase[];
  problems: Problem[];
  /** @internal The files and variables that the result depends on. */
  includes: string[];
  /** @internal */
  globs?: IncludedGlob[];
  /** @internal */
  envNames: string[];
  /** @internal The values of its `!secret` tags. */
  secrets?: string[];
}

type Pair = [key: YamlNode, value: YamlNode];

/** A document's `tests` lists. A second one is an error, but its rows are not dropped for that. */
export function testLists(document: MappingNode): Pair[] {
  const own = pairsOf(document).filter(([key]) => key.kind === "scalar" && key.text === "tests");
  const merged = own.length === 0 ? findPair(document, "tests") : undefined;
  return merged ? [merged] : own;
}

/** A list of titles with mappings under them that no anchor makes use of, perhaps under a nested `tests`. */
function looksLikeCases(node: YamlNode): boolean {
  if (node.kind === "alias" || node.kind === "scalar" || node.anchor) return false;
  if (node.kind === "mapping")
    return pairsOf(node).some(([key, value]) => textOf(key) === "tests" && looksLikeCases(value));
  return node.items.some((item) => {
    const [, body, more] = item.kind === "mapping" && !item.anchor ? item.items : [];
    return body?.kind === "mapping" && !body.anchor && !more;
  });
}

function hasAnchor(node: YamlNode): boolean {
  if (node.kind === "alias") return false;
  return node.anchor !== undefined || (node.kind !== "scalar" && node.items.some(hasAnchor));
}

interface CountedRow {
  item: TitledItem;
  row: number;
  variants: Iterable<Variant>;
  defaults: Data | undefined;
  setup: Scenario | undefined;
}

type UnnamedCase = NamedRow & { testCase: TestCase };

class TestFileReader {
  readonly cases: TestCase[] = [];
  readonly #builder: ValueBuilder;
  readonly #names = new UniqueNames();
  readonly #counted: CountedRow[] = [];
  #rows = 0;
  #hasTests = false;

  constructor(builder: ValueBuilder) {
    this.#builder = builder;
  }

  read(): void {
    const { reading, source } = this.#builder;
    const documents = parseYaml(source);
    this.#hasTests = documents.some((document) => findPair(document, "tests"));
    const stepKeys = [...reading.stepKeys.ofType, "$finally", ...SETUP_KEYS];
    if (stepKeys.some((key) => source.text.includes(key))) reading.ownPlaces = new WeakMap();
    for (const [position, document] of documents.entries()) reading.part(() => this.#readDocument(document, position));
    // Only now, so that a file over the limit is refused before any of its cases take up memory.
    for (const counted of this.#counted) this.#addCases(counted);
    if (this.#hasTests || reading.problems.some((problem) => problem.severity === "error")) return;
    const message = documents.length === 0 ? "The file is empty." : 'The file has no "tests" key.';
    const hint = "List its cases under tests:, or rename it so that it does not start with test_.";
    reading.report({ severity: "warning", file: source.file, line: 1, column: 1, message, hint });
  }

  #readDocument(document: YamlNode, position: number): void {
    const builder = this.#builder;
    const { reading, source } = builder;
    if (document.kind !== "mapping") {
      const message = `A test file must be a mapping with a "tests" key, but this is ${kindOf(builder.build(document, 0))}.`;
      throw source.error(document.start, message, "Put a tests: line above the list of cases.");
    }
    const lists = testLists(document);
    const seen = new Map<string, YamlNode>();
    for (const pair of pairsOf(document)) reading.part(() => this.#checkTopLevel(pair, seen, lists.length > 0));

    // Broken defaults or set-up end the document here: its rows would run with the wrong data.
    const defaults = this.#readDefaults(document);
    const setup = readSetup(builder, document, position);
    if (setup && lists.length === 0) {
      const [key] = findPair(document, "$setup") ?? findPair(document, "$teardown")!;
      const hint = "It is for the rows of its own document. Remove the --- line between them.";
      reading.report(source.problem("warning", key.start, `${textOf(key)} has no rows to run around.`, hint));
    }
    for (const [key, list] of lists) {
      const items = titledItems(builder, key, list, "case");
      if (items.length === 0) reading.report(source.problem("warning", key.start, '"tests" is empty.', "Add a case."));
      for (const readItem of items) {
        const row = this.#rows++;
        const item = reading.part(readItem);
        const variants = item && reading.part(() => expandRow(builder, item, defaults));
        if (variants) this.#counted.push({ item, row, variants, defaults, setup });
      }
    }
  }

  #checkTopLevel([keyNode, value]: Pair, seen: Map<string, YamlNode>, hasTests: boolean): void {
    const builder = this.#builder;
    const { reading, source } = builder;
    const key = builder.key(keyNode);
    const first = seen.get(key);
    if (first && !isMergeKey(keyNode)) throw builder.repeatedKey(key, first, keyNode);
    seen.set(key, keyNode);
    if (key === "tests" || key === "$defaults" || SETUP_KEYS.includes(key)) return;

    // Beside a real `tests`, a key such as `texts` or `test` is free, unless it holds what looks like cases.
    const holdsCases = looksLikeCases(value);
    if (nearest(key, ["tests"], !hasTests || holdsCases ? 1 : 0)) {
      throw source.error(keyNode.start, `Unknown key "${key}": its cases would never run.`, 'Did you mean "tests"?');
    }
    if (key.startsWith("$")) {
      const known = ["$defaults", ...SETUP_KEYS];
      const hint = didYouMean(key, known) ?? "To apply it to every row, put it under $defaults.";
      if (nearest(key, [...known, "$finally", "$skip", "$xfail", "$tags", "$timeout", "$retries"])) {
        reading.report(source.problem("warning", keyNode.start, `The top-level key "${key}" has no effect.`, hint));
      }
    }
    // Without any `tests` in the file, its own warning says so.
    if (holdsCases && this.#hasTests) {
      const hint = 'Move them under the top-level "tests". If they are only data for aliases, give them an anchor.';
      reading.report(source.problem("warning", keyNode.start, `"${key}" seems to hold cases, which do not run.`, hint));
    }
    const built = builder.build(value, 1);
    const lacksDollar = ["$defaults", ...SETUP_KEYS].includes(`$${key}`) && !hasAnchor(value);
    if (lacksDollar && holdsKey(built, [...ROW_KEYS, ...reading.stepKeys.actions])) {
      const message = `The top-level key "${key}" has no effect.`;
      reading.report(source.problem("warning", keyNode.start, message, `Did you mean "$${key}"?`));
    }
  }

  #readDefaults(document: MappingNode): Data | undefined {
    const pair = findPair(document, "$defaults");
    const defaults = pair && this.#builder.build(pair[1], 1);
    if (!pair || isMapping(defaults)) return defaults as Data | undefined;
    const message = `$defaults must be a mapping, but it is ${kindOf(defaults)}.`;
    throw this.#builder.source.error(pair[0].start, message, "Indent key: value lines under it.");
  }

  #addCases(counted: CountedRow): void {
    const made: UnnamedCase[] = [];
    // A fault ends the row, and the cases before it stay.
    this.#builder.reading.part(() => this.#makeCases(counted, made));
    if (made.length > 1) tellApart(made);
    for (const { testCase, suffix } of made) {
      testCase.name = this.#names.claim(testCase.title + suffix);
      testCase.id = `${testCase.file}::${testCase.name}`;
      this.cases.push(testCase);
    }
  }

  #makeCases({ item, row, variants, defaults, setup }: CountedRow, made: UnnamedCase[]): void {
    const builder = this.#builder;
    const { file } = builder.source;
    const line = builder.source.lineAt(item.offset);
    let scenarioRow: ScenarioRow | undefined;
    for (const variant of variants) {
      const written = variant.entry ? withEntry(builder, item, variant.entry) : item;
      const isOrdinary = !builder.reading.mayNeedScenarios && !builder.reading.stepKeys.areIn(variant.row);
      const parts: CaseParts = isOrdinary
        ? splitControls(builder, written, variant.row)
        : (scenarioRow ??= new ScenarioRow(builder, item, defaults)).read(variant, written);
      const { data, controls, scenario, references } = parts;
      const testCase: TestCase = { id: "", file, line, title: item.title, name: "", data, row };
      if (written.included) testCase.origin = originOf(written.included);
      if (controls) testCase.controls = controls;
      if (variant.each !== undefined) testCase.each = variant.each;
      if (scenario) testCase.scenario = scenario;
      if (references) testCase.references = references;
      if (setup) testCase.setup = setup;
      if (written.dataRow) {
        const { entry, combination } = variant;
        const suffix = parts.suffix ?? columnsSuffix(variant, scenario?.type !== undefined);
        made.push({ testCase, suffix, content: [entry, combination] });
      } else made.push({ testCase, suffix: parts.suffix ?? suffixOf(variant) });
    }
  }
}

/** Reads the cases of a test file. Faults are returned as problems, never thrown. `file` starts each case's id. */
export function parseTestFile(content: string | Uint8Array, file: string, options: ReadOptions = {}): ParsedTestFile {
  const reading = new ReadState(options);
  const cases = reading.whole(() => {
    const reader = new TestFileReader(
      new ValueBuilder(reading, Source.decode(file, content), options.dialect ?? "1.2", buildTagged),
    );
    reader.read();
    return reader.cases;
  });
  const { problems, secrets, ...dependencies } = reading.findings();
  const lineIn = (problem: Problem): number => (problem.file === file ? (problem.line ?? 0) : Number.MAX_SAFE_INTEGER);
  problems.sort((a, b) => lineIn(a) - lineIn(b));
  if (secrets.length > 0)
    for (const testCase of cases ?? []) Object.defineProperty(testCase, "secrets", { value: secrets });
  return { cases: cases ?? [], problems, ...dependencies, ...(secrets.length > 0 && { secrets }) };
}
