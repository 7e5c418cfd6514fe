import coerce from "semver/functions/coerce.js";
import { UsageError } from "@yamlsuite/core/model";

/** `wanted` may be short, like `1.2`. A `version` that is no version is not enough. */
export function isAtLeast(version: string, wanted: string): boolean {
  const least = coerce(wanted, { includePrerelease: true });
  if (!least) throw new UsageError(`"${wanted}" is not a version.`, { hint: "Write it like 1.2 or 1.2.3." });
  return (coerce(version, { includePrerelease: true })?.compare(least) ?? -1) >= 0;
}
