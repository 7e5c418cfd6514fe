// Copies of plain data, which later changes to the original do not reach.
import { types } from "node:util";
import { isMapping, setKey, type Data } from "../model/test-case.ts";
import { noteMembers, notesOf } from "./context.ts";

const isPlainList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype;

/** Methods, getters and hidden keys make an object a handle, which a copy could not stand in for. */
function isPlainData(value: unknown): value is Data {
  if (types.isProxy(value) || !(isPlainList(value) || isMapping(value))) return false;
  return Reflect.ownKeys(value).every((key) => {
    const { get, set, enumerable, value: member } = Object.getOwnPropertyDescriptor(value, key)!;
    if (get || set || typeof member === "function") return false;
    // Libraries mark plain data with symbols that are not enumerable.
    return typeof key === "symbol" ? !enumerable : enumerable || Array.isArray(value);
  });
}

/** Copies lists, plain objects and bytes at any depth. The value may hold itself. Instances and handles stay the same. */
export function snapshotOf<Value>(root: Value): Value {
  if (typeof root !== "object") return root;
  const copies = new Map<Data, Data>();

  function startCopy(value: unknown): unknown {
    // The `slice` of a Buffer would share its memory.
    if (types.isUint8Array(value)) return Uint8Array.prototype.slice.call(value);
    if (copies.has(value as Data)) return copies.get(value as Data);
    if (!isPlainData(value)) return value;
    const copy: Data = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
    const notes = notesOf(value);
    if (notes) noteMembers(copy, notes);
    copies.set(value, copy);
    return copy;
  }

  const snapshot = startCopy(root);
  // The loop also reaches the copies that it starts, so depth needs no stack.
  for (const [value, copy] of copies) {
    for (const key of Object.getOwnPropertyNames(value)) setKey(copy, key, startCopy(value[key]));
    for (const mark of Object.getOwnPropertySymbols(value))
      Object.defineProperty(copy, mark, Object.getOwnPropertyDescriptor(value, mark)!);
  }
  return snapshot as Value;
}
