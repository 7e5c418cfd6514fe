// Loads Ajv, so it is imported only when a schema is met.
import type { ErrorObject, ValidateFunction } from "ajv";
import type { Data, DataPath } from "../model/test-case.ts";
import { pointerKeys } from "../text/pointer.ts";
import { messageOf } from "../text/wording.ts";
import { correctForAjv } from "./corrections.ts";
import { checkDepth } from "./depth.ts";
import { adaptSchema, createAjv, draftsOf, type Draft } from "./drafts.ts";
import { useExactNumbers, withoutBigInts } from "./numbers.ts";
import { schemasIn } from "./schemas-in.ts";
import { checkSpelling } from "./spelling.ts";

export { TooDeep } from "./depth.ts";

export interface SchemaFault {
  path: DataPath;
  /** Completes a sentence that starts with the path. */
  problem: string;
}

/** Gives what is wrong with a value. Throws `TooDeep`, or another error if the schema turns out not to be valid. */
export type SchemaCheck = (value: unknown) => SchemaFault[];

function pathOf({ instancePath, params }: ErrorObject): DataPath {
  const keys = pointerKeys(instancePath);
  const extra: string | undefined = params.additionalProperty ?? params.unevaluatedProperty;
  return [...keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key)), ...(extra === undefined ? [] : [extra])];
}

export function faultOf(error: ErrorObject): SchemaFault {
  const path = pathOf(error);
  const isExtraKey = error.keyword.endsWith("Properties") && path.length > 0 && !("limit" in error.params);
  return { path, problem: isExtraKey ? "is not an allowed key" : String(error.message) };
}

function compileAs(draft: Draft, schema: Data): ValidateFunction {
  const ajv = createAjv(draft);
  useExactNumbers(ajv);
  checkSpelling(schema, ajv);
  const copy = withoutBigInts(schema) as Data;
  adaptSchema(copy, draft);
  const asksForEvaluated = [...schemasIn(copy)].some(
    (each) => "unevaluatedProperties" in each || "unevaluatedItems" in each,
  );
  correctForAjv(copy, asksForEvaluated);
  return ajv.compile(copy);
}

/** As the first of its possible drafts in which it is valid. If there is none, the newest says why. */
function compile(schema: Data): ValidateFunction {
  const errors: unknown[] = [];
  for (const draft of draftsOf(schema)) {
    try {
      return compileAs(draft, schema);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

export function errorsOf(validate: ValidateFunction, value: unknown): ErrorObject[] {
  checkDepth(value);
  // A bigint is found again through its container, so the value itself gets one.
  const parentData = withoutBigInts([value]) as Data[];
  const [copy] = parentData;
  const place = { parentData, parentDataProperty: 0, instancePath: "", rootData: copy!, dynamicAnchors: {} };
  try {
    return validate(copy, place) ? [] : validate.errors!;
  } catch (error) {
    throw new Error(error instanceof RangeError ? "a $ref leads back to itself" : messageOf(error));
  }
}

/** Throws an error that says why, if the schema is not valid. A misspelt keyword would check nothing, and is refused. */
export function compileSchema(schema: Data): SchemaCheck {
  const validate = compile(schema);
  // Its check would give a promise, which passes for true.
  if (schema.$async) throw new Error("$async is not supported");
  return (value) => {
    // Ajv would take bytes for an object, so a body that is not JSON at all could meet `type: object`.
    if (ArrayBuffer.isView(value)) return [{ path: [], problem: "is bytes, which a JSON Schema cannot describe" }];
    return errorsOf(validate, value).map(faultOf);
  };
}
