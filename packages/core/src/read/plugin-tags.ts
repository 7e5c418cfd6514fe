// The matchers and tags of plugins. Their code runs only in a worker, so here they are read as a name and an argument.
import type { Template } from "../model/template.ts";
import type { Definitions } from "../plugins/definitions.ts";
import { originOf } from "./place.ts";
import { Matcher, Reference, isWrittenAsReference, toTemplate } from "./placeholders.ts";
import { untagged, type TagEntry, type Tagged } from "./tagged.ts";

/** A value can have only one tag, so a list of one reference stands for that reference: `!base64 [!ref user]`. */
function argumentOf(tagged: Tagged): Template {
  const { reading } = tagged.builder;
  reading.hasPlaceholders = true;
  reading.mayNeedScenarios = true;
  const value = untagged(tagged);
  const isWrapped = Array.isArray(value) && value.length === 1 && isWrittenAsReference(value[0]);
  return toTemplate(isWrapped ? value[0] : value);
}

export function readPluginTag(tagged: Tagged, tag: string): Reference {
  const { builder, offset } = tagged;
  const at = originOf({ source: builder.source, offset });
  return new Reference({ kind: "tag", tag, argument: argumentOf(tagged), at }, builder.source, offset);
}

function readPluginMatcher(tagged: Tagged, tag: string): Matcher {
  const { builder, offset } = tagged;
  const at = originOf({ source: builder.source, offset });
  return new Matcher(
    { kind: "unfilled", tag, argument: argumentOf(tagged), at, isOfPlugin: true },
    builder.source,
    offset,
  );
}

export function pluginTags({ pluginMatchers, tags }: Definitions): TagEntry[] {
  return [
    ...Array.from(pluginMatchers.keys(), (tag): TagEntry => [`!${tag}`, (tagged) => readPluginMatcher(tagged, tag)]),
    ...Array.from(tags.keys(), (tag): TagEntry => [`!${tag}`, (tagged) => readPluginTag(tagged, tag)]),
  ];
}
