// The tags that give a value from elsewhere.
import type { Fill, Ref } from "../model/template.ts";
import { mapData } from "../model/test-case.ts";
import { textFrom } from "../references/name-scope.ts";
import { parseFill, parseRef } from "../references/syntax.ts";
import { textOf, type YamlNode } from "../yaml/tree.ts";
import { originOf } from "./place.ts";
import { EnvValue, Reference, Unset, toTemplate } from "./placeholders.ts";
import type { TagEntry, Tagged } from "./tagged.ts";

/** `NAME`, or `[NAME, default]`. */
function nameAndDefault({ node, text }: Tagged): [name: string | undefined, fallback: YamlNode | undefined] {
  const [nameNode, fallback] = node.kind === "list" && node.items.length === 2 ? node.items : [];
  return [text ?? (nameNode && textOf(nameNode)), fallback];
}

function noteSecrets(value: unknown, secrets: Set<string>): void {
  mapData(value, (leaf) => {
    if (leaf instanceof EnvValue) noteSecrets(leaf.value, secrets);
    const text = typeof leaf === "boolean" ? undefined : textFrom(leaf);
    if (text) secrets.add(text);
  });
}

function variable(tagged: Tagged): EnvValue | Unset {
  const { builder, node, depth, offset, misuse } = tagged;
  const { reading } = builder;
  const [name, fallback] = nameAndDefault(tagged);
  if (!name) throw misuse(`${node.tag} NAME, or ${node.tag} [NAME, default]`);
  reading.envNames.add(name);
  reading.hasPlaceholders = true;
  const text = reading.options.env?.[name];
  if (typeof text !== "string" && !fallback) {
    const hint = `Set it, name a file that has it with dotenv: in the config, or give a default: ${node.tag} [${name}, default].`;
    const error = builder.source.error(offset, `The environment variable ${name} is not set.`, hint);
    if (reading.defersUnset) return new Unset(error);
    throw error;
  }
  const value = typeof text === "string" ? text : builder.build(fallback!, depth);
  const isSecret = node.tag === "!secret";
  if (isSecret) noteSecrets(value, reading.secrets);
  return new EnvValue(name, value, isSecret);
}

function reference({ builder, offset }: Tagged, template: Ref | Fill): Reference {
  builder.reading.hasPlaceholders = true;
  builder.reading.mayNeedScenarios = true;
  return new Reference(template, builder.source, offset);
}

function ref(tagged: Tagged): Reference {
  const { builder, depth, offset, misuse } = tagged;
  const [name, fallback] = nameAndDefault(tagged);
  const template = parseRef(name ?? "", originOf({ source: builder.source, offset }));
  if (!template) throw misuse("!ref user.id, or !ref [name, default]");
  if (fallback) template.fallback = toTemplate(builder.build(fallback, depth));
  return reference(tagged, template);
}

function fill(tagged: Tagged): Reference {
  const { builder, offset, text, misuse } = tagged;
  if (!text) throw misuse('!fill "/books/{id}", with the quotes');
  return reference(tagged, parseFill(text, originOf({ source: builder.source, offset })));
}

export const VALUE_TAGS: TagEntry[] = [
  ["!env", variable],
  ["!secret", variable],
  ["!ref", ref],
  ["!fill", fill],
];
