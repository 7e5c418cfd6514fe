import { matcherOf } from "../model/expectation.ts";
import { bytesLostIn } from "../values/context.ts";
import { parseExactly } from "../values/exact-json.ts";
import { misuse, type MatcherDefinition } from "./definition.ts";

export const json: MatcherDefinition<null> = {
  tag: "json",
  summary: "Text that is JSON for this value",
  example: "!json {key: value}",
  appliesTo: () => ["string"],
  looksAt: "text",
  read(written) {
    if (written.isBare) throw misuse(json);
    return matcherOf("json", null, written.expectation());
  },
  view({ inner }, text, context) {
    if (!inner || bytesLostIn(text, context)) return undefined;
    const { path, isLoose, neverWritten } = context;
    try {
      return {
        expected: inner,
        value: parseExactly(text as string),
        context: { path, isLoose, neverWritten, isJson: true },
      };
    } catch {
      return undefined;
    }
  },
  // Text that is not JSON may well hold what a negation looks for, as a cut-off document does.
  judge: (_matcher, _text, walk) => walk.doesNotApply("It is not valid JSON: write !contains or !regex."),
};
