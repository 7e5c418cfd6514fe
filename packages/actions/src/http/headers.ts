import { isUtf8 } from "node:buffer";
import type { HttpResult, Pairs } from "@yamlsuite/core/actions";
import { setKey } from "@yamlsuite/core/model";
import { Mistake } from "../fault.ts";

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const CONTROL_CHARACTER = /[^\t -~\u0080-\uffff]/;
const NOT_ASCII = /[\u0080-\uffff]/;

export function isToken(text: string): boolean {
  return TOKEN.test(text);
}

export function checkHeaders(headers: Pairs): void {
  for (const [name, value] of headers) {
    if (!isToken(name)) throw new Mistake(`"${name}" cannot be the name of a header.`);
    if (CONTROL_CHARACTER.test(value)) {
      throw new Mistake(`The header "${name}" cannot hold a line break or another control character.`);
    }
  }
}

export function valuesOf(headers: Pairs, name: string): string[] {
  return headers.filter(([other]) => other === name).map(([, value]) => value);
}

export function firstValue(headers: Pairs, name: string): string | undefined {
  return headers.find(([other]) => other === name)?.[1];
}

export function without(headers: Pairs, names: string[]): Pairs {
  return headers.filter(([name]) => !names.includes(name));
}

/** Node writes each character of a header as one byte. This makes those bytes UTF-8, as curl sends them. */
export function toWire(value: string): string {
  return NOT_ASCII.test(value) ? Buffer.from(value).toString("latin1") : value;
}

export function fromWire(value: string): string {
  if (!NOT_ASCII.test(value)) return value;
  const bytes = Buffer.from(value, "latin1");
  return isUtf8(bytes) ? bytes.toString() : value;
}

export function pairsOf(rawHeaders: string[]): Pairs {
  const pairs: Pairs = [];
  for (let at = 0; at < rawHeaders.length; at += 2) {
    pairs.push([rawHeaders[at]!.toLowerCase(), fromWire(rawHeaders[at + 1]!)]);
  }
  return pairs;
}

export function groupByName(headers: Pairs): HttpResult["headers"] {
  const grouped: HttpResult["headers"] = {};
  for (const [name, value] of headers) {
    setKey(grouped, name, Object.hasOwn(grouped, name) ? [grouped[name]!, value].flat() : value);
  }
  return grouped;
}
