// The top-level entries of the config other than `test_types`, with the chosen profile merged over them.
import type { Problem, ProblemDetails } from "../model/problem.ts";
import { placeKey, type Setting } from "../model/settings.ts";
import { isMapping, setKey, type Data, type DataPath } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { kindOf, quoteAll } from "../text/wording.ts";
import { ReadError } from "../yaml/source.ts";
import { findPair, resolve, textOf, type YamlNode } from "../yaml/tree.ts";
import { errorAt, placeInside, type Place } from "./place.ts";
import { Unset, needsTemplate, toPlain, toTemplate, withoutSecrets } from "./placeholders.ts";
import type { ReadState } from "./read-state.ts";

/** A setting as one place of the config has it: the top level, or a profile. */
interface Layer {
  value: unknown;
  place: Place;
  node?: YamlNode;
}

/** By name. A later layer wins. */
export type Layers = Map<string, Layer[]>;

const WITH_REFERENCES = ["vars", "http", "services"];
const NOT_IN_PROFILES = ["test_types", "profiles", "yaml_dialect"];
const DEEPEST_PLACE = 5;

function detailsAt({ source, offset }: Place): ProblemDetails {
  const { severity: _severity, message: _message, ...at } = source.problem("error", offset, "");
  return at;
}

function merge(under: unknown, over: unknown, path: DataPath): unknown {
  // One kind of credentials replaces another.
  const isAuth = path.length === 2 && path[0] === "http" && path[1] === "auth";
  if (!isMapping(under) || !isMapping(over) || isAuth) return over;
  const merged: Data = { ...under };
  for (const [key, value] of Object.entries(over))
    setKey(merged, key, Object.hasOwn(under, key) ? merge(under[key], value, [...path, key]) : value);
  return merged;
}

const valueOf = (name: string, layers: Layer[]): unknown =>
  layers.map(({ value }) => value).reduce((under, over) => merge(under, over, [name]));

function unknownProfile(file: string, chosen: string, profiles: Layer | undefined): ReadError {
  const names = isMapping(profiles?.value) ? Object.keys(profiles.value) : [];
  const others = names.length > 0 ? `The profiles are ${quoteAll(names)}.` : "The config has no profiles.";
  const hint = didYouMean(chosen, names) ?? "Add it under profiles:, or choose another.";
  const at = profiles ? detailsAt(profiles.place) : { file };
  return new ReadError({ ...at, severity: "error", message: `Unknown profile "${chosen}". ${others}`, hint });
}

export function addProfile(reading: ReadState, file: string, layers: Layers, chosen: string): void {
  const [profiles] = layers.get("profiles") ?? [];
  if (!profiles || !isMapping(profiles.value) || !Object.hasOwn(profiles.value, chosen))
    throw unknownProfile(file, chosen, profiles);
  const placeOf = (...path: DataPath): Place => placeInside(reading, profiles.place, profiles.value, [chosen, ...path]);
  const settings = profiles.value[chosen] ?? {};
  if (!isMapping(settings))
    throw errorAt(
      placeOf(),
      `The profile "${chosen}" must be a mapping, but it is ${kindOf(settings)}.`,
      "Indent settings under it.",
    );
  const mapping = reading.placeOf(settings)?.node;
  for (const [name, value] of Object.entries(settings)) {
    if (NOT_IN_PROFILES.includes(name))
      throw errorAt(placeOf(name), `A profile cannot set ${name}.`, "Move it to the top level.");
    layers.set(name, [
      ...(layers.get(name) ?? []),
      { value, place: placeOf(name), node: mapping && findPair(mapping, name)?.[1] },
    ]);
  }
}

function placesOf(reading: ReadState, name: string, layers: Layer[]): Record<string, ProblemDetails> {
  const places: Record<string, ProblemDetails> = {};
  function note(value: unknown, place: Place, path: DataPath): void {
    places[placeKey(path)] = detailsAt(place);
    // Only the names in `vars` can be at fault, and their values may be large.
    if (!isMapping(value) || path.length >= (name === "vars" ? 2 : DEEPEST_PLACE)) return;
    for (const [key, item] of Object.entries(value))
      note(item, placeInside(reading, place, value, [key]), [...path, key]);
  }
  for (const { value, place } of layers) note(value, place, [name]);
  return places;
}

export function settingOf(reading: ReadState, name: string, layers: Layer[]): Setting {
  const raw = valueOf(name, layers);
  const { place, node } = layers.at(-1)!;
  const text = node && resolve(node).tag === undefined ? textOf(node) : undefined;
  const at = detailsAt(place);
  if (name === "coverage" || name === "audit")
    return { name, value: toPlain(raw), text, at, places: placesOf(reading, name, layers) };
  if (name !== "profiles" && !WITH_REFERENCES.includes(name)) return { name, value: toPlain(raw), text, at };

  const problems: Problem[] = [];
  const value = toPlain(raw, (leaf) => {
    if (leaf instanceof Unset && name !== "profiles") throw leaf.error;
    problems.push((leaf instanceof Unset ? leaf.error : leaf.misplaced()).problem);
    return leaf instanceof Unset ? null : withoutSecrets(leaf);
  });
  const setting: Setting = { name, value, text, at };
  if (problems.length > 0) setting.problemsIfDeclared = problems;
  if (name === "profiles") return setting;
  if (needsTemplate(raw)) setting.template = toTemplate(raw);
  setting.places = placesOf(reading, name, layers);
  return setting;
}

/** The files that `dotenv` names, or nothing if it has another form. */
export function dotenvFiles(layers: Layer[]): string[] | undefined {
  const files = [toPlain(valueOf("dotenv", layers)) ?? []].flat();
  return files.every((file) => typeof file === "string") ? files : undefined;
}
