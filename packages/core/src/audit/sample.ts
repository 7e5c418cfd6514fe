// A result as a few lines of text, each of which knows its place.
import { isCredential } from "../expect/credential-values.ts";
import type { SampleLine } from "../model/audit.ts";
import type { DataPath } from "../model/position.ts";
import { isNumeric } from "../numbers/exact-number.ts";
import { MASK, type Masker } from "../secrets/masker.ts";
import { cutMiddle } from "../text/wording.ts";
import { nameTypeOf } from "../values/value-type.ts";
import { isHollow } from "./changes.ts";
import { branchOf, type Branch, type Place } from "./places.ts";

const MOST_LINES = 200;
const MOST_ITEMS = 2;
const LONGEST_VALUE = 100;

function showLeaf(value: unknown, path: DataPath, masker: Masker | undefined): string {
  const masked = (text: string): string => cutMiddle(masker?.text(text) ?? text, LONGEST_VALUE);
  if (isCredential(value, path)) return MASK;
  if (typeof value === "string") return JSON.stringify(masked(value));
  if (typeof value !== "object" || value === null || isNumeric(value)) return masked(String(value));
  if (isHollow(value)) return Array.isArray(value) ? "[]" : "{}";
  return `(${nameTypeOf(value)})`;
}

export function sampleOf(root: unknown, top: Place, masker: Masker | undefined): SampleLine[] {
  const lines: SampleLine[] = [];

  function addMembers({ container, keys, placeOf }: Branch, place: Place, path: DataPath, indent: string): void {
    let items = 0;
    for (const key of keys) {
      const inner = placeOf(key);
      const isItem = inner === place.items;
      if (isItem && ++items > MOST_ITEMS) continue;
      // A key that is an id may be a session's.
      const label = typeof key === "number" ? "-" : `${isItem ? "[*]" : key}:`;
      add(label, container[key], inner, [...path, key], indent);
    }
    if (items > MOST_ITEMS) lines.push({ text: `${indent}… ${items - MOST_ITEMS} more` });
  }

  function add(label: string, value: unknown, place: Place, path: DataPath, indent: string): void {
    if (lines.length > MOST_LINES) return;
    const branch = branchOf(value, place, masker);
    if (!branch)
      return void lines.push({ text: `${indent}${label} ${showLeaf(value, path, masker)}`, place: place.name });
    if (label !== "") lines.push({ text: indent + label });
    addMembers(branch, place, path, label === "" ? indent : `${indent}  `);
  }

  add(top.name && `${top.name}:`, root, top, [], "");
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), { text: "…" }] : lines;
}
