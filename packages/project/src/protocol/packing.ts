import { deserialize, serialize } from "node:v8";
import { isMapping } from "@yamlsuite/core/model";

/** As text, for values that JSON cannot hold: bigints, NaN, bytes, dates. */
export function pack(value: object): string {
  return serialize(value).toString("base64");
}

export function unpack<Value>(text: string): Value {
  return deserialize(Buffer.from(text, "base64"));
}

/** Roughly the length of the value's JSON; `Infinity` if JSON cannot hold it. */
export function jsonLength(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0) ? 2 : Infinity;
  if (value === null || value === undefined || typeof value === "boolean") return 2;
  if (Array.isArray(value)) return value.reduce((length: number, item) => length + jsonLength(item), 2);
  if (!isMapping(value)) return Infinity;
  let length = 2;
  for (const key in value) length += key.length + jsonLength(value[key]);
  return length;
}
