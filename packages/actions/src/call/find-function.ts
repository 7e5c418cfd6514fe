import { types } from "node:util";
import type { CallAction } from "@yamlsuite/core/actions";
import { didYouMean, quoteAll, showValue } from "@yamlsuite/core/text";
import { Mistake } from "../fault.ts";

export type Callable = (args: unknown[]) => unknown;

type Members = Record<string, unknown>;

const MAX_NAMES_SHOWN = 10;

/** The names that a value has, with its methods, but without those that every object or function has. */
function namesOf(value: unknown): string[] {
  const names = new Set<string>();
  let holder: unknown = Object(value);
  while (holder !== null && holder !== Object.prototype && holder !== Function.prototype) {
    for (const name of Object.getOwnPropertyNames(holder)) names.add(name);
    holder = Object.getPrototypeOf(holder);
  }
  const unwanted = ["__esModule", "constructor"];
  if (typeof value === "function") unwanted.push("length", "name", "prototype", "arguments", "caller");
  return [...names].filter((name) => !unwanted.includes(name));
}

function memberOf(owner: unknown, name: string): unknown {
  const members = Object(owner) as Members;
  const isOnEveryObject = name in Object.prototype && !namesOf(owner).includes(name);
  return isOnEveryObject ? undefined : members[name];
}

function hasOwnDefault(exports: unknown): boolean {
  return types.isModuleNamespaceObject(exports) || Boolean((exports as Members | undefined)?.["__esModule"]);
}

function missing(what: string, name: string, owner: unknown): Mistake {
  const names = namesOf(owner);
  const more = names.length > MAX_NAMES_SHOWN ? " and more" : "";
  const listed = names.length === 0 ? "It has none." : `It has ${quoteAll(names.slice(0, MAX_NAMES_SHOWN))}${more}.`;
  const others = names.filter((other) => other !== name);
  return new Mistake(`${what} "${name}". ${didYouMean(name, others) ?? listed}`);
}

/** Follows a dotted name from a module's exports to a function, which is then called on its owner. */
export function findFunction(exports: unknown, { module, name }: CallAction): Callable {
  const parts = name.split(".");
  let owner: unknown;
  let value = exports;
  for (const [index, part] of parts.entries()) {
    const isWholeOfCommonJs = index === 0 && part === "default" && !hasOwnDefault(exports);
    if (isWholeOfCommonJs) continue;
    owner = value;
    value = memberOf(owner, part);
    if (value !== undefined) continue;
    if (index === 0) throw missing(`${module} has no export`, part, owner);
    throw missing(`${module}#${parts.slice(0, index).join(".")} has no member`, part, owner);
  }
  const found = value;
  if (typeof found !== "function") {
    throw new Mistake(`${module}#${name} is not a function. It is ${showValue(found)}.`);
  }
  // Calling a class throws a TypeError, which `$throws` would take for the code's own.
  if (/^class[\s{]/.test(Function.prototype.toString.call(found))) {
    throw new Mistake(`${module}#${name} is a class. Name a function, or one of the class's static methods.`);
  }
  return (args) => Reflect.apply(found, owner, args);
}
