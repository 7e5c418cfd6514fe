import { deserialize, serialize } from "node:v8";

/** As text, for values that JSON cannot hold: bigints, NaN, bytes, dates. */
export function pack(value: object): string {
  return serialize(value).toString("base64");
}

export function unpack<Value>(text: string): Value {
  return deserialize(Buffer.from(text, "base64"));
}
