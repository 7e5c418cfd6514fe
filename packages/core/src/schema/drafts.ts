// The drafts of JSON Schema, and what must change in a schema before Ajv will take it.
import type { Ajv, Options } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import draft6 from "ajv/dist/refs/json-schema-draft-06.json" with { type: "json" };
import draft7 from "ajv/dist/refs/json-schema-draft-07.json" with { type: "json" };
import addFormats from "ajv-formats";
import type { Data } from "../model/test-case.ts";
import { addCorrectingKeywords } from "./corrections.ts";
import { compilePattern } from "./patterns.ts";
import { schemasIn } from "./schemas-in.ts";

export type Draft = "2020-12" | "2019-09" | "draft-07" | "draft-06" | "draft-04";

const DRAFTS: Draft[] = ["2020-12", "2019-09", "draft-07", "draft-06", "draft-04"];

/** The draft that `$schema` names. If it names none, those to try in turn. */
export function draftsOf(schema: Data): Draft[] {
  const uri = String(schema.$schema);
  if (/draft-0[0-3]/.test(uri)) throw new Error("drafts before draft-04 are not supported");
  const named = DRAFTS.find((draft) => uri.includes(draft));
  return named ? [named] : ["2020-12", "2019-09", "draft-04"];
}

const OPTIONS: Options = {
  allErrors: true,
  // Strict mode refuses many valid schemas. Misspelt keywords are looked for separately.
  strict: false,
  strictNumbers: true,
  ownProperties: true,
  logger: false,
  code: { regExp: Object.assign((source: string) => compilePattern(source), { code: "compilePattern" }) },
};

function ajvOf(draft: Draft, options: Options): Ajv {
  if (draft === "2020-12") return new Ajv2020(options);
  if (draft === "2019-09") return new Ajv2019(options);
  // Published schemas of older drafts use keywords of 2019-09 too, and mean them.
  return new Ajv2019({ ...options, defaultMeta: draft7.$id });
}

export function createAjv(draft: Draft, options?: Options): Ajv {
  const ajv = ajvOf(draft, { ...OPTIONS, ...options });
  for (const metaSchema of [draft6, draft7]) ajv.addMetaSchema(metaSchema, undefined, false);
  addFormats(ajv);
  addCorrectingKeywords(ajv);
  // Ajv defines this keyword only to refuse it.
  return ajv.removeKeyword("id");
}

function upgradeDraft4(schema: Data): void {
  if (typeof schema.id === "string") schema.$id = schema.id;
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (schema[flag] === true && bound in schema) schema[flag] = schema[bound];
    else if (schema[flag] === false) delete schema[flag];
  }
}

/** Changes a schema, in place, into one that says the same to `createAjv(draft)`. */
export function adaptSchema(root: Data, draft: Draft): void {
  for (const schema of schemasIn(root)) {
    // The draft is chosen already, and Ajv knows only one spelling of each one's address.
    delete schema.$schema;
    if (draft === "draft-04") upgradeDraft4(schema);
    // Without a type, OpenAPI's `nullable` allows nothing more, and Ajv refuses it.
    if (schema.type === undefined) delete schema.nullable;
  }
}
