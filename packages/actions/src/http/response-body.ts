import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";
import { parseExactly, type Pairs } from "@yamlsuite/core/actions";
import { MAX_BYTES, MAX_BYTES_IN_WORDS, isPlainText } from "../content.ts";
import { decodeText, decodeUtf8 } from "./charset.ts";
import { firstValue, valuesOf } from "./headers.ts";

const JSON_TYPE = /[/+]json$/;
const TEXT_TYPE = /^text\/|[/+](?:xml|yaml)$|\/(?:x-)?(?:javascript|ndjson|jsonl|yaml|toml|www-form-urlencoded)$/;

export interface BodyBytes {
  bytes: Buffer;
  /** It has an encoding that we cannot undo. */
  isEncoded: boolean;
}

function collect(stream: Readable, isEncoded: boolean): Promise<BodyBytes> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    stream.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BYTES) chunks.push(chunk);
      else stream.destroy(new Error(`the response's body is larger than ${MAX_BYTES_IN_WORDS}`));
    });
    stream.on("error", reject);
    stream.on("end", () => resolve({ bytes: Buffer.concat(chunks), isEncoded }));
  });
}

function codingsIn(headers: Pairs, header: string): string[] {
  const names = valuesOf(headers, header).flatMap((value) => value.toLowerCase().split(/[\s,]+/));
  return names.filter((name) => name !== "" && name !== "identity");
}

export function encodingsOf(headers: Pairs): string[] {
  return codingsIn(headers, "content-encoding");
}

/** Those that are left when Node has joined the chunks. A proxy may name `chunked` a second time. */
function transferEncodingsOf(headers: Pairs): string[] {
  const names = codingsIn(headers, "transfer-encoding");
  while (names.at(-1) === "chunked") names.pop();
  return names;
}

export function readBody(response: IncomingMessage, headers: Pairs): Promise<BodyBytes> {
  const encodings = [...encodingsOf(headers), ...transferEncodingsOf(headers)];
  return encodings.length === 0 ? collect(response, false) : readEncoded(response, encodings);
}

async function readEncoded(response: IncomingMessage, encodings: string[]): Promise<BodyBytes> {
  const { decompress } = await import("./decompress.ts");
  if (response.errored) throw response.errored;
  const decoded = decompress(response, encodings);
  return decoded ? collect(Readable.from(decoded), false) : collect(response, true);
}

/** The `body` and `text` of a result. */
export function interpretBody({ bytes, isEncoded }: BodyBytes, headers: Pairs): { body: unknown; text: string } {
  if (bytes.length === 0) return { body: "", text: "" };
  const contentType = firstValue(headers, "content-type")?.toLowerCase() ?? "";
  const type = contentType.split(";")[0]!.trim();
  const charset = /;\s*charset\s*=\s*"?([^\s";]+)/.exec(contentType)?.[1];
  const isJson = JSON_TYPE.test(type);
  // Some frameworks add a charset to every type, so it makes text only of what could be text.
  const mayBeText = type === "" || (charset !== undefined && type !== "application/octet-stream");
  const isText = isJson || TEXT_TYPE.test(type) || (mayBeText && isPlainText(bytes));
  if (isEncoded || !isText) return { body: new Uint8Array(bytes), text: decodeUtf8(bytes).text };
  const { text, isValid } = decodeText(bytes, charset, isJson);
  try {
    return { body: isJson && isValid ? parseExactly(text) : text, text };
  } catch {
    // Bad JSON stays text, which no expected mapping or list can equal.
    return { body: text, text };
  }
}
