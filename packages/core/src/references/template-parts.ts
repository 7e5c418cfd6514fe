import { isComputed, type Computed, type Tag, type Template } from "../model/template.ts";
import { isMapping, mapData, setKey, type Data } from "../model/test-case.ts";
import { ExactNumber } from "../numbers/exact-number.ts";

export const copyOf = (value: unknown): unknown =>
  typeof value === "object"
    ? mapData(value, (leaf) => (leaf instanceof Uint8Array ? Uint8Array.from(leaf) : leaf))
    : value;

/** A fresh value, with what `valueOf` gives in place of each reference. */
export function fillWith(template: Template, valueOf: (reference: Computed) => unknown): unknown {
  switch (template.kind) {
    case "value":
      return copyOf(template.value);
    case "number":
      return new ExactNumber(template.digits);
    case "list":
      return template.items.map((item) => fillWith(item, valueOf));
    case "mapping": {
      const data: Data = {};
      for (const [key, item] of template.entries) setKey(data, key, fillWith(item, valueOf));
      return data;
    }
    default:
      return valueOf(template);
  }
}

/** The keys of a template that is written as a mapping. */
export function entriesOf(template: Template | undefined): [string, Template][] | undefined {
  if (template?.kind === "mapping") return template.entries;
  if (template?.kind !== "value" || !isMapping(template.value)) return undefined;
  return Object.entries(template.value).map(([key, value]) => [key, { kind: "value", value }]);
}

export function memberOf(template: Template | undefined, key: string): Template | undefined {
  return entriesOf(template)?.find(([name]) => name === key)?.[1];
}

/** The template and all those inside it, defaults and the arguments of tags too. */
function partsOf(template: Template): Template[] {
  let inner: Template[] = [];
  if (template.kind === "list") inner = template.items;
  else if (template.kind === "mapping") inner = template.entries.map(([, item]) => item);
  else if (template.kind === "tag") inner = [template.argument];
  else if (template.kind === "ref" && template.fallback) inner = [template.fallback];
  return [template, ...inner.flatMap(partsOf)];
}

/** Whether its value is known before anything runs. */
export const isFixed = (template: Template): boolean => !partsOf(template).some(isComputed);

export const tagsIn = (template: Template): Tag[] => partsOf(template).filter((part) => part.kind === "tag");
