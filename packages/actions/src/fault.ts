import type { ActionOutcome, Exchange } from "@yamlsuite/core/actions";
import { BadValue } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";

/** The row is wrong, so trying again cannot help. */
export class Mistake extends Error {}

export function faultOf(error: unknown, exchange?: () => Exchange): ActionOutcome {
  // A plugin's auth scheme has failed.
  if (error instanceof BadValue)
    return { kind: "fault", message: `${error.message} ${error.hint}`.trim(), isMistake: true, cause: error.cause };
  return { kind: "fault", message: messageOf(error), isMistake: error instanceof Mistake, exchange };
}

export function codeOf(error: unknown): string | undefined {
  // That of a `DOMException` is a number.
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}
