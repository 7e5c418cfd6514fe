// The `audit` setting.
import { UsageError } from "../model/problem.ts";
import { placeKey, type Setting } from "../model/settings.ts";
import { isMapping } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { kindOf } from "../text/wording.ts";

const KEYS = ["ignore", "fail_under"];

export interface AuditSettings {
  isIgnored(subject: string, place: string): boolean;
  /** The percentage of places that must not be unchecked. */
  failUnder?: number;
}

/** `*` is any text and `[*]` is itself. What lies below a place that fits is ignored with it. */
function patternOf(glob: string): RegExp {
  const source = glob.replace(/\[\*\]|\*+|[^\w\s]/g, (part) =>
    part.startsWith("*") ? ".*" : part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"),
  );
  return new RegExp(`^${source}(?:$|[.[])`, "s");
}

export function readAuditSettings(setting: Setting | undefined): AuditSettings {
  const refuse = (key: string, message: string, hint: string): UsageError =>
    new UsageError(message, { ...(setting?.places?.[placeKey(["audit", key])] ?? setting?.at), hint });
  const given = setting?.value ?? {};
  if (!isMapping(given)) {
    const message = `The setting "audit" must be a mapping, but it is ${kindOf(given)}.`;
    throw refuse("", message, 'Its keys are "ignore" and "fail_under". The flag --audit turns it on.');
  }
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, KEYS) ?? 'The keys are "ignore" and "fail_under".';
    throw refuse(unknown, `Unknown key "${unknown}" in the setting "audit".`, hint);
  }
  const globs = [given.ignore ?? []].flat();
  if (!globs.every((glob): glob is string => typeof glob === "string" && glob !== ""))
    throw refuse("ignore", "audit.ignore must be text or a list of texts.", 'Write ignore: ["*.created_at"].');
  const failUnder = given.fail_under ?? undefined;
  if (failUnder !== undefined && !(typeof failUnder === "number" && failUnder >= 0 && failUnder <= 100)) {
    const hint = "It is the percentage of places that must not be unchecked: fail_under: 80.";
    throw refuse("fail_under", "audit.fail_under must be a number from 0 to 100.", hint);
  }
  const patterns = globs.map(patternOf);
  return {
    isIgnored: (subject, place) => patterns.some((each) => each.test(place) || each.test(`${subject} ${place}`)),
    failUnder,
  };
}
