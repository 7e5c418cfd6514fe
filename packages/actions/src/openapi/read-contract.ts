import { bodyKindsOf } from "./body-kinds.ts";
import type { Contract, DescribedContent, DescribedResponse, Operation } from "./contract.ts";
import { isExtension, openDocument, type OpenApiDocument, type WrittenOperation } from "./document.ts";
import type { Part } from "./part.ts";
import { ResponseSchemas } from "./response-schemas.ts";

function contentOf(schemas: ResponseSchemas, mediaType: string, part: Part): DescribedContent {
  if (!mediaType.includes("/"))
    throw part.error(`"${mediaType}" is not a media type.`, "Put the schema under one, such as application/json.");
  const schema = part.scalar === null ? undefined : part.entries().get("schema");
  if (!schema) return { mediaType, kinds: [] };
  return { mediaType, schema: schemas.nameOf(schema), kinds: bodyKindsOf(schemas.composition, schema) };
}

function responseOf({ files }: OpenApiDocument, schemas: ResponseSchemas, key: string, part: Part): DescribedResponse {
  if (!/^(default|[1-5](\d\d|XX|xx))$/.test(key))
    throw part.error(`"${key}" is not a status.`, "Write one such as 200, a range such as 2XX, or default.");
  const content = files.follow(part).entries().get("content")?.entries() ?? [];
  return {
    status: key.replace("xx", "XX"),
    at: part.at,
    content: [...content].map(([mediaType, item]) => contentOf(schemas, mediaType, files.follow(item))),
  };
}

function operationOf(document: OpenApiDocument, schemas: ResponseSchemas, written: WrittenOperation): Operation {
  const { method, path, part } = written;
  const responses = part.entries().get("responses");
  if (!responses && document.version === "3.0") throw part.error(`${method} ${path} has no "responses".`);
  const entries = responses ? [...document.files.follow(responses).entries()] : [];
  return {
    method,
    path,
    at: part.at,
    responses: entries.flatMap(([key, item]) => (isExtension(key) ? [] : responseOf(document, schemas, key, item))),
  };
}

/** Throws a `UsageError` at the line of whatever is wrong. */
export function contractOf(document: OpenApiDocument): Contract {
  const schemas = new ResponseSchemas(document);
  const operations = document.operations.map((written) => operationOf(document, schemas, written));
  const { files, paths } = document;
  return { operations, pathsAt: paths.at, ...schemas.all(), files: files.digests, missingFiles: files.missing };
}

export function readContract(file: string, root: string, onFile: (path: string) => void): Contract {
  return contractOf(openDocument(file, root, onFile));
}
