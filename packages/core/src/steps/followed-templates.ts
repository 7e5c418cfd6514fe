// Follows a part of an action through the keys of its step and row, before anything is filled in.
import type { Template, Variables } from "../model/template.ts";
import { refsIn } from "../references/syntax.ts";
import { entriesOf } from "../references/template-parts.ts";
import { membersAt, textsIn } from "../values/leaves.ts";

/** All that may end up in one part of an action. */
export interface Sources {
  /** Each name that it refers to, with the members that it takes from that name's value. */
  names: string[][];
  /** Its plain texts: those that are not in a `!fill`. */
  texts: string[];
}

/** `path` leads to the part, by keys in any letter case. `layers` are the keys that a reference may mean. */
export function sourcesOf(whole: Template, path: readonly string[], layers: readonly Variables[]): Sources {
  const sources: Sources = { names: [], texts: [] };

  function followName(names: string[], open: Template[]): void {
    const [name = "", ...members] = names;
    sources.names.push(names);
    for (const { data, references } of layers.filter((layer) => Object.hasOwn(layer.data, name))) {
      const template = references?.find(([key]) => key === name)?.[1] ?? { kind: "value", value: data[name] };
      if (!open.includes(template)) follow(template, members, [...open, template]);
    }
  }

  /** `open` holds the keys that are being followed, since keys may refer to each other. */
  function follow(template: Template, rest: readonly string[], open: Template[]): void {
    const [key, ...below] = rest;
    if (template.kind === "value") sources.texts.push(...membersAt(template.value, rest).flatMap(textsIn));
    else if (template.kind === "ref") {
      followName([...template.path, ...rest], open);
      if (template.fallback) follow(template.fallback, rest, open);
    } else if (template.kind === "tag" || (template.kind === "fill" && key === undefined))
      for (const ref of refsIn(template)) follow(ref, [], open);
    else {
      const entries = template.kind === "list" ? [...template.items.entries()] : (entriesOf(template) ?? []);
      for (const [name, item] of entries)
        if (key === undefined || String(name).toLowerCase() === key.toLowerCase()) follow(item, below, open);
    }
  }

  follow(whole, path, []);
  return sources;
}
