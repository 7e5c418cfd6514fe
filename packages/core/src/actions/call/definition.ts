import { posix } from "node:path";
import type { ActionDefinition } from "../../definitions/action.ts";
import { PENDING, filled, startsWithFixedWord } from "../../definitions/arguments.ts";
import { orTagged } from "../../definitions/editor-schema.ts";
import { BadValue } from "../../model/bad-value.ts";
import type { Template } from "../../model/template.ts";
import type { NameScope } from "../../references/name-scope.ts";
import { kindOf } from "../../text/wording.ts";
import { withDoubles } from "../../values/doubles.ts";

export interface CallAction {
  kind: "call";
  /** A file or a package, as the row has it. */
  module: string;
  /** The file that `module` is looked for from. */
  importer: string;
  /** `default`, or a dotted name. */
  name: string;
  args: unknown[];
}

/** The last `#` counts, since one also starts the names in a package's `imports`. */
const TARGET = /^(.+)#([^#./\s]+(?:\.[^#./\s]+)*)$/;

function callAction(template: Template, scope: NameScope | undefined, importer: string): CallAction {
  const value = filled(template, scope);
  const [target, ...args]: unknown[] = Array.isArray(value) ? value : [value];
  if (target === PENDING) return { kind: "call", module: "pending", importer, name: "default", args };
  const [, module, name] = (typeof target === "string" && TARGET.exec(target)) || [];
  if (module && name) return { kind: "call", module, importer, name, args: args.map(withDoubles) };
  const hint = "Write $call: [./slug.ts#slugify, first argument], with #default for a default export.";
  throw new BadValue(`$call must start with FILE#name, but it starts with ${kindOf(target)}.`, hint, ["$call"]);
}

export const call: ActionDefinition<CallAction> = {
  kind: "call",
  summary: "Call a function",
  example: "$call: [./file.ts#name, first argument]",
  schema: () => orTagged({ type: "array", minItems: 1 }),
  read: (template, { scope, file }) => callAction(template, scope, file),
  label: (written) => String([written].flat()[0]),
  subject: ({ module, importer, name }) =>
    `${module.startsWith(".") ? `./${posix.join(posix.dirname(importer), module)}` : module}#${name}`,
  callee: "function",
  showsNothing: true,
  fixed: (template, { file }) => (startsWithFixedWord(template) ? callAction(template, undefined, file) : undefined),
};
