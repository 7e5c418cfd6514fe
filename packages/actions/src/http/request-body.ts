import { basename } from "node:path";
import { lookup } from "mrmime";
import { NotJson, stringifyExactly, type MultipartPart, type RequestBody } from "@yamlsuite/core/actions";
import { bytesOf } from "../content.ts";
import { Mistake } from "../fault.ts";
import type { ProcessHost } from "../host.ts";
import { readFile } from "./project-files.ts";

const BYTES_TYPE = "application/octet-stream";

export interface EncodedBody {
  bytes: Buffer;
  type: string;
}

function typeOfFile(file: string): string {
  return lookup(file) ?? BYTES_TYPE;
}

export function describeFilePart(part: Extract<MultipartPart, { file: string }>): { name: string; type: string } {
  return { name: part.name ?? basename(part.file), type: part.type ?? typeOfFile(part.file) };
}

/** As browsers do it. */
function quoteName(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
}

function encodePart(part: MultipartPart, host: ProcessHost): Buffer[] {
  const disposition = `Content-Disposition: form-data; name=${quoteName(part.field)}`;
  if ("value" in part) {
    const typeLine = typeof part.value === "string" ? "" : `Content-Type: ${BYTES_TYPE}\r\n`;
    return [Buffer.from(`${disposition}\r\n${typeLine}\r\n`), bytesOf(part.value)];
  }
  const { name, type } = describeFilePart(part);
  if (/[\r\n]/.test(type)) throw new Mistake(`The type of the part "${part.field}" cannot hold a line break.`);
  const head = `${disposition}; filename=${quoteName(name)}\r\nContent-Type: ${type}\r\n\r\n`;
  return [Buffer.from(head), readFile(part.file, host)];
}

function encodeMultipart(parts: MultipartPart[], ownType: string | undefined, host: ProcessHost): EncodedBody {
  const ownBoundary = /;\s*boundary="?([^";]+)/i.exec(ownType ?? "")?.[1];
  const boundary = ownBoundary ?? `yamlsuite-${crypto.randomUUID()}`;
  const pieces = parts.flatMap((part) => [bytesOf(`--${boundary}\r\n`), ...encodePart(part, host), bytesOf("\r\n")]);
  const type = ownType ?? "multipart/form-data";
  return {
    bytes: Buffer.concat([...pieces, bytesOf(`--${boundary}--\r\n`)]),
    type: ownBoundary === undefined ? `${type}; boundary=${boundary}` : type,
  };
}

function encodeJson(value: unknown): Buffer {
  try {
    return bytesOf(stringifyExactly(value));
  } catch (error) {
    throw error instanceof NotJson ? new Mistake(error.message) : error;
  }
}

/** `ownType` is the row's own `content-type`, which wins. */
export function encodeBody(body: RequestBody, ownType: string | undefined, host: ProcessHost): EncodedBody {
  switch (body.kind) {
    case "json":
      return { bytes: encodeJson(body.value), type: ownType ?? "application/json" };
    case "form": {
      const text = new URLSearchParams(body.fields).toString();
      return { bytes: bytesOf(text), type: ownType ?? "application/x-www-form-urlencoded" };
    }
    case "multipart":
      return encodeMultipart(body.parts, ownType, host);
    case "body": {
      const type = typeof body.content === "string" ? "text/plain; charset=utf-8" : BYTES_TYPE;
      return { bytes: bytesOf(body.content), type: ownType ?? type };
    }
    case "file":
      return { bytes: readFile(body.file, host), type: ownType ?? typeOfFile(body.file) };
  }
}
