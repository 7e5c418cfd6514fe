// Reads a body that does not say it is JSON as the values that its schema might describe.
import { parseExactly } from "@yamlsuite/core/actions";
import { isUtf8 } from "node:buffer";
import { bytesOf } from "../content.ts";
import type { DescribedContent } from "./contract.ts";
import { essenceOf } from "./media-types.ts";

/** Unlike XML, forms or CSV, these types have no way of their own to write an object or an array. */
const UNSTRUCTURED = /^(text\/(plain|html)|application\/(octet-stream|xhtml\+xml|pdf)|(image|audio|video)\/.*)$/;
/** In these, even a string or a number is not its plain text. */
const BINARY_ENCODING = /cbor|msgpack|protobuf|bson|avro|smile|thrift|^multipart\//;

export interface Body {
  mediaType: string;
  /** Text, or bytes. */
  body: unknown;
  text: string;
}

/** The body is right if any of its values is. With none, it cannot be checked. */
export type Readings = { values: unknown[] } | { fault: string };

/** A number or a boolean that was sent as plain text. */
function scalarIn(text: string): unknown[] {
  const word = text.trim();
  if (word === "true" || word === "false") return [word === "true"];
  if (/^-?\d+$/.test(word) && !Number.isSafeInteger(Number(word))) return [BigInt(word)];
  return /^-?\d+(\.\d+)?([eE][-+]?\d+)?$/.test(word) ? [Number(word)] : [];
}

function structureIn(text: string): unknown[] {
  try {
    return /^\s*[[{]/.test(text) ? [parseExactly(text)] : [];
  } catch {
    return [];
  }
}

/** One character for each byte, so that `minLength` and `maxLength` count bytes. */
const byteByByte = (content: string | Uint8Array): string => bytesOf(content).toString("latin1");

export function readingsOf(described: DescribedContent, { mediaType, body, text }: Body): Readings {
  const { kinds } = described;
  const type = essenceOf(mediaType);
  const isBytes = body instanceof Uint8Array;
  if (kinds.includes("bytes")) return { values: [byteByByte(isBytes ? body : text)] };
  if (isBytes && (kinds.includes("base64") || BINARY_ENCODING.test(type))) return { values: [] };
  const hasStructure = kinds.includes("structure");
  if (hasStructure && !UNSTRUCTURED.test(type)) {
    // No XML document is empty, whereas an empty CSV file or stream of lines is a list of nothing.
    return text === "" && /[/+]xml$/.test(type) ? { fault: "is empty" } : { values: [] };
  }
  const asString = isBytes && !isUtf8(body) ? byteByByte(body) : text;
  const values = [
    ...(hasStructure ? structureIn(text) : []),
    ...(kinds.includes("scalar") ? scalarIn(text) : []),
    ...(kinds.includes("string") || kinds.length === 0 ? [asString] : []),
  ];
  if (values.length > 0) return { values };
  if (!hasStructure) return { values: [asString] };
  // A document that names the type itself may mean lines or bytes by its array.
  if (!described.mediaType.includes("*")) return { values: [] };
  return {
    fault: `is ${text === "" ? "empty" : `${type} that is not JSON`}, but its schema describes an object or an array`,
  };
}
