import type { CallAction } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Template } from "../model/template.ts";
import type { Scope } from "../references/scope.ts";
import { kindOf } from "../text/wording.ts";
import { withDoubles } from "../values/doubles.ts";
import { PENDING, filled } from "./shapes.ts";

/** The last `#` counts, since one also starts the names in a package's `imports`. */
const TARGET = /^(.+)#([^#./\s]+(?:\.[^#./\s]+)*)$/;

export function callAction(template: Template, scope: Scope | undefined, importer: string): CallAction {
  const value = filled(template, scope);
  const [target, ...args]: unknown[] = Array.isArray(value) ? value : [value];
  if (target === PENDING) return { kind: "call", module: "pending", importer, name: "default", args };
  const match = typeof target === "string" ? TARGET.exec(target) : null;
  if (match) return { kind: "call", module: match[1]!, importer, name: match[2]!, args: args.map(withDoubles) };
  const hint = "Write $call: [./slug.ts#slugify, first argument], with #default for a default export.";
  throw new BadValue(`$call must start with FILE#name, but it starts with ${kindOf(target)}.`, hint, ["$call"]);
}
