import { DocumentFiles, refOf } from "./document-files.ts";
import type { Part } from "./part.ts";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
const OTHER_PATH_KEYS = ["$ref", "summary", "description", "servers", "parameters"];

export interface WrittenOperation {
  /** In upper case. */
  method: string;
  path: string;
  part: Part;
  /** The parameters of its path, which its own may replace. */
  sharedParameters: Part | undefined;
}

export interface OpenApiDocument {
  version: "3.0" | "3.1";
  files: DocumentFiles;
  top: Part;
  paths: Part;
  operations: WrittenOperation[];
}

export const isExtension = (key: string): boolean => key.startsWith("x-");

function versionOf(top: Part): OpenApiDocument["version"] {
  const swagger = top.get("swagger");
  if (swagger) throw swagger.error("This is a Swagger 2.0 document.", "Convert it to OpenAPI 3.0 or 3.1.");
  const written = top.get("openapi");
  if (!written)
    throw top.error('This is no OpenAPI document: it has no "openapi" key.', "Start it with openapi: 3.1.0.");
  const version = /^3\.[01](?=\.|$)/.exec(written.text())?.[0];
  if (version === "3.0" || version === "3.1") return version;
  throw written.error(`OpenAPI ${written.text()} is not supported.`, "The versions are 3.0 and 3.1.");
}

function operationsOf(files: DocumentFiles, path: string, item: Part): WrittenOperation[] {
  if (!path.startsWith("/")) throw item.error(`The path "${path}" does not start with a slash.`, `Write /${path}.`);
  const entries = new Map([...(refOf(item) ? files.follow(item).entries() : []), ...item.entries()]);
  return [...entries].flatMap(([key, part]) => {
    if (isExtension(key) || OTHER_PATH_KEYS.includes(key)) return [];
    // An operation under a misspelt method would be missing from the count of those that have no test.
    if (!METHODS.includes(key)) throw part.error(`"${key}" is not a method.`, `A path may have ${METHODS.join(", ")}.`);
    return { method: key.toUpperCase(), path, part: files.follow(part), sharedParameters: entries.get("parameters") };
  });
}

/** Throws a `UsageError` at the line of whatever is wrong. `file` is relative to `root`, or absolute. */
export function openDocument(file: string, root: string, onFile: (path: string) => void): OpenApiDocument {
  const files = new DocumentFiles(root, onFile);
  const top = files.open(file);
  const version = versionOf(top);
  files.checkRefs(top);
  const written = top.get("paths");
  if (!written) throw top.error('The OpenAPI document has no "paths".', "List its operations there.");
  const paths = files.follow(written);
  const operations = [...paths.entries()].flatMap(([path, item]) =>
    isExtension(path) ? [] : operationsOf(files, path, item),
  );
  return { version, files, top, paths, operations };
}
