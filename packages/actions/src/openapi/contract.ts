// What is kept of an OpenAPI document: all that a response is held against. It is plain data, for the cache.

/** `file:line`. */
export type Line = string;

export interface DescribedContent {
  /** As written, such as `text/*` or `application/json; version=2`. */
  mediaType: string;
  /** A name among the contract's `schemas`. */
  schema?: string;
  /** How a body that is plain text is read for the schema. Absent if the schema describes no single value. */
  textAs?: "text" | "json";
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
