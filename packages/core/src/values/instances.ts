// What an expectation can see of an object whose state is not all in its keys.
import { isDeepStrictEqual, types } from "node:util";
import { setKey, type Data } from "../model/test-case.ts";

/** Values are not printed below this depth. */
const DEEPEST_SHOWN = 50;

/** An object of no built-in kind. A Date or a Map is not one, and must never pass for `{}`. */
export function isRecord(value: unknown): value is Data {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Whether its content is in its keys. That of a Map, a Set or a Date is not. */
export function hasKeys(value: unknown): value is Data {
  return isRecord(value) || types.isNativeError(value);
}

/** With those that JavaScript keeps out of an error's keys, but not its stack. */
export function propertiesOfError(error: Error): Data {
  const hidden = ["cause", "errors"].filter((name) => Object.hasOwn(error, name));
  return {
    ...error,
    name: error.name,
    message: error.message,
    ...Object.fromEntries(hidden.map((name) => [name, Reflect.get(error, name)])),
  };
}

/** By its shape, because each `vm` context has an `Object.prototype` of its own. */
function isObjectPrototype(prototype: object): boolean {
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf");
}

/** The names of the getters that an object's class gives it. */
export function gettersOf(value: object): string[] {
  const names: string[] = [];
  for (let prototype = Object.getPrototypeOf(value); prototype; prototype = Object.getPrototypeOf(prototype)) {
    if (isObjectPrototype(prototype) || Array.isArray(prototype)) break;
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
      if (get && !names.includes(name)) names.push(name);
  }
  return names;
}

/** Parsers of cookies and queries make their dictionaries from an empty prototype, which is no class. */
function inheritsAnything(value: object): boolean {
  for (let prototype = Object.getPrototypeOf(value); prototype; prototype = Object.getPrototypeOf(prototype)) {
    if (!isObjectPrototype(prototype) && Reflect.ownKeys(prototype).length > 0) return true;
  }
  return false;
}

/** Whether a record has no keys to compare, and yet is not known to be empty. */
export function hidesAllState(value: Data): boolean {
  if (Object.keys(value).length > 0) return false;
  // Libraries mark plain data with symbols that are not enumerable. Those are not state.
  const isState = (key: string | symbol): boolean =>
    typeof key === "string" || Object.prototype.propertyIsEnumerable.call(value, key);
  return Reflect.ownKeys(value).some(isState) || inheritsAnything(value);
}

/** Completes a sentence about a value for which `hidesAllState` holds. */
export const HIDDEN_STATE =
  "has no keys of its own: its state is hidden. Give it a toJSON(), return plain data, or name its getters in a !contains";

/** Private fields, a WeakMap and symbols do not come along into a copy, so `toJSON` then throws or says less. */
function keysAloneGive(json: unknown, value: object): boolean {
  const copy = Object.create(Object.getPrototypeOf(value));
  try {
    for (const [key, item] of Object.entries(value)) {
      Object.defineProperty(copy, key, { value: item, enumerable: true, writable: true, configurable: true });
    }
    return isDeepStrictEqual(copy.toJSON(), json);
  } catch {
    return false;
  }
}

/** What is compared and written for a value: its `toJSON()` if that shows state which its keys do not, else itself. */
export function stateOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || !("toJSON" in value)) return value;
  // Types are strict: these have a kind of their own, which their JSON would lose.
  if (types.isDate(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return value;
  let json: unknown;
  try {
    json = (value as { toJSON(): unknown }).toJSON();
  } catch {
    // Some classes forbid serializing. They are treated like any that has no toJSON.
    return value;
  }
  const keysSayAll = Object.keys(value).length > 0 && keysAloneGive(json, value);
  return keysSayAll ? value : json;
}

/** A value for printing, with `stateOf` applied at every depth. Parts that this does not change are not copied. */
export function withStateShown(root: unknown): unknown {
  const shown = new Map<unknown, unknown>();

  function show(value: unknown, depth: number): unknown {
    if (typeof value !== "object" || value === null || depth > DEEPEST_SHOWN) return value;
    if (shown.has(value)) return shown.get(value);
    // Until it is done, a value stands for itself, which ends a cycle.
    shown.set(value, value);
    const state = stateOf(value);
    const result = Array.isArray(state) || isRecord(state) ? showMembers(state, depth) : state;
    shown.set(value, result);
    return result;
  }

  function showMembers(container: object, depth: number): object {
    let copy: object | undefined;
    for (const key of Object.keys(container)) {
      // Printing does not call getters, so neither does this.
      const member: unknown = Object.getOwnPropertyDescriptor(container, key)?.value;
      const result = show(member, depth + 1);
      if (Object.is(result, member)) continue;
      copy ??= Array.isArray(container) ? [...container] : { ...container };
      setKey(copy as Data, key, result);
    }
    return copy ?? container;
  }

  return show(root, 0);
}
