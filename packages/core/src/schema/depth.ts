import { isMapping } from "../model/test-case.ts";

/** Ajv takes a stack frame or more for each level, so a deeper value could overflow the stack. */
const MOST_LEVELS = 1000;

/** The value cannot be checked. Nothing is wrong with the schema. */
export class TooDeep extends Error {
  override readonly name = "TooDeep";

  constructor() {
    super("the value is nested more than 1,000 levels deep, which is the limit for checking it against a schema");
  }
}

/** Throws `TooDeep`, also for a value that holds itself. */
export function checkDepth(value: unknown, level = 1): void {
  if (!Array.isArray(value) && !isMapping(value)) return;
  if (level > MOST_LEVELS) throw new TooDeep();
  for (const member of Object.values(value)) checkDepth(member, level + 1);
}
