import { PENDING, mustBe, textAt } from "../definitions/arguments.ts";
import type { AuthDefinition } from "../definitions/auth.ts";
import { orTagged } from "../definitions/editor-schema.ts";
import { base64Of } from "../text/base64.ts";

export function basicAuthorization([user, password]: [string, string]): string {
  return `Basic ${base64Of(new TextEncoder().encode(`${user}:${password}`))}`;
}

export const basic: AuthDefinition<[user: string, password: string]> = {
  name: "basic",
  summary: "A user's name and password",
  example: "[user, password]",
  schema: () => orTagged({ type: ["array", "null"], minItems: 2, maxItems: 2 }),
  read(value, path) {
    if (value === PENDING) return ["", ""];
    if (!Array.isArray(value) || value.length !== 2) throw mustBe(basic.example, value, path);
    return [textAt(value[0], [...path, 0]), textAt(value[1], [...path, 1])];
  },
  headers: (credentials) => [["authorization", basicAuthorization(credentials)]],
};
