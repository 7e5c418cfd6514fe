import { headerValueAt } from "../definitions/arguments.ts";
import type { AuthDefinition } from "../definitions/auth.ts";
import { text } from "../definitions/editor-schema.ts";

export const bearer: AuthDefinition<string> = {
  name: "bearer",
  summary: "A token",
  example: "token",
  schema: () => text(),
  read: headerValueAt,
  headers: (token) => [["authorization", `Bearer ${token}`]],
};
