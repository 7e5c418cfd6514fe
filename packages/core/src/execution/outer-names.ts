import { isDeepStrictEqual } from "node:util";
import { BadValue } from "../model/bad-value.ts";
import type { Tag } from "../model/template.ts";
import { isMapping, setKey, type Data } from "../model/test-case.ts";
import type { Names } from "../references/name-scope.ts";
import type { StepHost } from "./step-host.ts";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const CHARACTERS = `${LETTERS}0123456789`;

/** It starts with a letter and has no capitals, so that it can name a table, a host or a user. */
function newUid(): string {
  const pick = (random: number, at: number): string => CHARACTERS[random % (at === 0 ? LETTERS : CHARACTERS).length]!;
  return Array.from(crypto.getRandomValues(new Uint32Array(10)), pick).join("");
}

/** The names that lie outside a case, for one attempt. */
export function outerNames(host: StepHost): Names {
  const { vars = {} } = host;
  let uid: string | undefined;
  const computed: { tag: Tag; argument: unknown; value: unknown }[] = [];
  return {
    compute(tag, argument) {
      // A key of the row is filled in for each use, and must mean the same each time.
      const known = computed.find((each) => isDeepStrictEqual([each.tag.at, each.argument], [tag.at, argument]));
      if (known) return copySaved(known.value);
      const definition = host.definitions.tags.get(tag.tag);
      if (!definition)
        throw new BadValue(`This worker has no tag !${tag.tag}.`, "Give it the plugin that defines one.", tag.at);
      const value = definition.value(copySaved(argument));
      computed.push({ tag, argument, value });
      return copySaved(value);
    },
    find(name) {
      if (Object.hasOwn(vars, name)) return { value: vars[name], isShared: true };
      return name === "$uid" ? { value: (uid ??= newUid()) } : host.lookUp(name);
    },
    names: () => [...Object.keys(vars), "$uid", "$tmp", "$root"],
  };
}

/** Copies the plain data in a value that user code made, which may hold itself. Instances stay what they are. */
export function copySaved(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!Array.isArray(value) && !isMapping(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = (Array.isArray(value) ? [] : {}) as Data;
  copies.set(value, copy);
  for (const [key, item] of Object.entries(value)) setKey(copy, key, copySaved(item, copies));
  return copy;
}
