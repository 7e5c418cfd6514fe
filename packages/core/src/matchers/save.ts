import { matcherOf } from "../model/expectation.ts";
import { isName } from "../references/syntax.ts";
import { bytesLostIn } from "../values/context.ts";
import { isPresent } from "../values/value-type.ts";
import { misuse, type MatcherDefinition } from "./definition.ts";

function saving(tag: string, summary: string, isSecret: boolean): MatcherDefinition<string> {
  const example = `!${tag} id, with a name that has no dot and does not start with $`;
  return {
    tag,
    summary,
    example,
    appliesTo: () => "all",
    seesInstances: true,
    looksAt: "properties",
    read({ text }) {
      if (!text || !isName(text)) throw misuse({ tag, example });
      return matcherOf(tag, text);
    },
    judge({ argument: name }, value, walk) {
      if (!isPresent(value)) return walk.differs();
      walk.save([[name, bytesLostIn(value, walk.context) ?? value, isSecret]]);
    },
    saves: (name) => [name],
  };
}

export const save = saving("save", "Any value that is there, which is kept for later steps", false);
export const saveSecret = saving("saveSecret", "As !save, and the value is masked in every report", true);
