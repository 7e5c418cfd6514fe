// JSON Schema ignores a keyword that it does not know, so a misspelt one would check nothing, in silence.
import type { Ajv } from "ajv";
import type { Data } from "../model/test-case.ts";
import { didYouMean, nearest } from "../text/nearest.ts";
import { schemasIn } from "./schemas-in.ts";

/** Keywords that are not meant to check anything: JSON Schema's own, OpenAPI's and those that editors read. */
const ANNOTATIONS = new Set([
  "$anchor",
  "$defs",
  "$vocabulary",
  "id",
  "contentSchema",
  "deprecated",
  "components",
  "discriminator",
  "example",
  "externalDocs",
  "xml",
  "markdownDescription",
  "enumDescriptions",
  "markdownEnumDescriptions",
  "deprecationMessage",
  "defaultSnippets",
]);

/** The keywords of any draft that check something. */
const CHECKS = `
  $ref type enum const format pattern minLength maxLength
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf
  items prefixItems additionalItems unevaluatedItems minItems maxItems uniqueItems
  contains minContains maxContains allOf anyOf oneOf then else
  properties patternProperties additionalProperties unevaluatedProperties propertyNames
  required minProperties maxProperties dependencies dependentRequired dependentSchemas
`
  .trim()
  .split(/\s+/);

function checkKeyword(keyword: string, isPublished: boolean): void {
  if (ANNOTATIONS.has(keyword) || keyword.startsWith("x-")) return;
  if (CHECKS.includes(keyword)) throw new Error(`its draft has no keyword "${keyword}"`);
  const meant = nearest(keyword, CHECKS, keyword.length > 7 ? 2 : 1);
  if (meant !== undefined) throw new Error(`unknown keyword "${keyword}". Did you mean "${meant}"?`);
  if (!isPublished) throw new Error(`unknown keyword "${keyword}". If it is only a note, call it "x-${keyword}".`);
}

function checkFormat(format: unknown, known: string[]): void {
  if (typeof format !== "string" || known.includes(format)) return;
  // These are real formats that Ajv does not check, and they nearly spell others.
  if (/^(iri|idn-|u?int\d)/.test(format) || nearest(format, known, 1) === undefined) return;
  throw new Error(`unknown format "${format}". ${didYouMean(format, known)}`);
}

/**
 * Throws for a keyword or format that nearly spells a real one. Any other unknown keyword passes only in a schema
 * with a `$schema`, as published ones have: those often carry keywords for other tools.
 */
export function checkSpelling(root: Data, ajv: Ajv): void {
  const formats = Object.keys(ajv.formats);
  for (const schema of schemasIn(root)) {
    for (const keyword of Object.keys(schema)) {
      if (!Object.hasOwn(ajv.RULES.keywords, keyword)) checkKeyword(keyword, root.$schema !== undefined);
    }
    checkFormat(schema.format, formats);
  }
}
