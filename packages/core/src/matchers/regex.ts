import { BadValue } from "../model/bad-value.ts";
import type { Template } from "../model/template.ts";
import { messageOf } from "../text/wording.ts";
import { FOLDED_LINES, hasFoldedLines } from "../values/context.ts";
import { asList, misuse, type MatcherDefinition } from "./definition.ts";

interface Pattern {
  source: string;
  flags: string;
}

function writtenTexts(template: Template): unknown[] {
  if (template.kind === "list") return template.items.flatMap(writtenTexts);
  if (template.kind === "fill") return template.parts;
  return template.kind === "value" ? [template.value] : [];
}

export const regex: MatcherDefinition<Pattern> = {
  tag: "regex",
  summary: "Text in which this JavaScript pattern is found. Its named groups are saved",
  example: '!regex "^a", or !regex ["^a", i] with flags',
  appliesTo: () => ["string"],
  looksAt: "text",
  scalarsAs: "text",
  // What a `!fill` puts into a pattern is text to be found, and no pattern.
  escape: (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"),
  fromValue(argument) {
    const [source, flags = "", ...more] = asList(argument);
    if (!source || typeof source !== "string" || typeof flags !== "string" || more.length > 0) throw misuse(regex);
    try {
      return { source, flags: new RegExp(source, flags).flags };
    } catch (error) {
      throw new BadValue(messageOf(error), "Patterns are JavaScript regular expressions.");
    }
  },
  judge({ argument: { source, flags } }, text, walk) {
    const match = new RegExp(source, flags).exec(text as string);
    const needsCr = /(\r|\\r)(?![?*\]])/.test(source) && !/\[[^\]]*(\r|\\r)/.test(source);
    if (!match && needsCr && hasFoldedLines(text as string, walk.context)) return walk.doesNotApply(FOLDED_LINES);
    if (match?.groups) walk.save(Object.entries(match.groups).filter(([, found]) => found !== undefined));
    return match !== null;
  },
  written: ({ source, flags }) => (flags ? [source, flags] : source),
  describe: ({ source, flags }) => `!regex /${source}/${flags}`,
  saves: ({ source, flags }) => Object.keys(new RegExp(`${source}|`, flags).exec("")?.groups ?? {}),
  savesOnceFilled(argument) {
    // The pattern is not whole yet, so its text is searched.
    const text = writtenTexts(argument).filter((part) => typeof part === "string");
    return text.join(" ").match(/(?<=\(\?<)[\p{L}_$][\p{L}\d_$]*(?=>)/gu) ?? [];
  },
};
