// A document's `$setup` and `$teardown`.
import type { Scenario, Step } from "../model/scenario.ts";
import { isMapping, type DataPath } from "../model/test-case.ts";
import { findPair, pairsOf, type MappingNode, type YamlNode } from "../yaml/tree.ts";
import { placeInside, type Place } from "./place.ts";
import { StepReader, withLibraries } from "./step-reader.ts";
import type { ValueBuilder } from "./value-builder.ts";

export const SETUP_KEYS = ["$setup", "$teardown"];

function holdsOnlyAnchors(node: YamlNode): boolean {
  if (node.kind === "alias") return false;
  if (node.anchor !== undefined) return true;
  if (node.kind === "scalar") return false;
  const values = node.kind === "list" ? node.items : pairsOf(node).map(([, value]) => value);
  return values.length > 0 && values.every(holdsOnlyAnchors);
}

function readSteps(builder: ValueBuilder, document: MappingNode, key: string): Step[] {
  const { reading, source } = builder;
  const pair = findPair(document, key);
  if (!pair) return [];
  const value = builder.build(pair[1], 1);
  const items = ([value] as unknown[]).flat(Infinity).filter(isMapping);
  const hasAction = items.some((item) => {
    const kept = reading.stepKeys.keptAsData(item, source.file, "$setup");
    return reading.stepKeys.actions.some((name) => Object.hasOwn(item, name) && !kept.includes(name));
  });
  // Any top-level key may hold data for aliases, and these two are no exception.
  const isData = !Array.isArray(value) || items.length === 0 || holdsOnlyAnchors(pair[1]);
  if (isData && !hasAction) return [];
  const start = { source, offset: pair[0].start };
  const written = {
    controls: { [key]: value },
    placeOf: (path: DataPath): Place => placeInside(reading, start, value, path.slice(1)),
  };
  return new StepReader(reading, source.file).list(written, key, "$setup");
}

/** `position` is the document's in its file. */
export function readSetup(builder: ValueBuilder, document: MappingNode, position: number): Scenario | undefined {
  const [steps, cleanUp] = [readSteps(builder, document, "$setup"), readSteps(builder, document, "$teardown")];
  if (steps.length + cleanUp.length === 0) return undefined;
  return withLibraries({ type: "steps", steps, finally: cleanUp, document: position });
}
