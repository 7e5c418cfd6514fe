import { messageOf, type ActionOutcome, type Exchange } from "@yamlsuite/core/internal";

/** The row is wrong, so trying again cannot help. */
export class Mistake extends Error {}

export function faultOf(error: unknown, exchange?: () => Exchange): ActionOutcome {
  return { kind: "fault", message: messageOf(error), isMistake: error instanceof Mistake, exchange };
}

export function codeOf(error: unknown): string | undefined {
  // That of a `DOMException` is a number.
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}
