// What is kept of an OpenAPI document: all that a response is held against. It is plain data, for the cache.
import type { Problem } from "@yamlsuite/core/model";

/** `file:line`. */
export type Line = string;

/** `scalar` is a number or a boolean, and `structure` an object or an array. */
export type BodyKind = "string" | "scalar" | "structure" | "bytes" | "base64";

export interface DescribedContent {
  /** As written, such as `text/*` or `application/json; version=2`. */
  mediaType: string;
  /** A name among the contract's `schemas`. */
  schema?: string;
  /** The kinds of value that the schema describes. */
  kinds: BodyKind[];
}

export interface DescribedResponse {
  /** `200`, `2XX` or `default`. */
  status: string;
  at: Line;
  content: DescribedContent[];
}

export interface Operation {
  /** In upper case. */
  method: string;
  path: string;
  at: Line;
  responses: DescribedResponse[];
}

export interface Contract {
  operations: Operation[];
  pathsAt: Line;
  /** JSON Schema 2020-12 by name, each serialised by itself, so that one that is not used costs nearly nothing. */
  schemas: Map<string, Uint8Array>;
  /** The digests of the document's files, by their paths from the root. */
  files: Record<string, string>;
  /** Files that a discriminator's mapping names, and that could not be read. */
  missingFiles: string[];
  /** The parts of the document that are not checked. */
  warnings: Problem[];
}

/** In each schema: the file, and the line of each keyword. */
export const PLACES = "x-places";
export interface KeywordPlaces {
  file: string;
  lines: Record<string, number>;
}

/** In a schema that nothing meets: what to say of a value that is there all the same. */
export const REFUSAL = "x-refusal";

export const nameOf = ({ method, path }: Pick<Operation, "method" | "path">): string => `${method} ${path}`;
