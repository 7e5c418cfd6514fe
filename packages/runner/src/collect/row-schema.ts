import type { ErrorObject, ValidateFunction } from "ajv";
import {
  UsageError,
  describePath,
  messageOf,
  plainFailure,
  type Data,
  type DataPath,
  type Failure,
  type TestType,
} from "@yamlsuite/core/internal";
import { adaptSchema, createAjv, draftsOf, type Draft } from "./schema-drafts.ts";
import { useExactNumbers, withoutBigInts } from "./schema-numbers.ts";
import { checkSpelling } from "./schema-spelling.ts";

function pathOf({ instancePath, params }: ErrorObject): DataPath {
  const keys = instancePath
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  const extra: string | undefined = params.additionalProperty ?? params.unevaluatedProperty;
  return [...keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key)), ...(extra === undefined ? [] : [extra])];
}

function explain(error: ErrorObject): string {
  const subject = describePath(pathOf(error)) || "the row";
  if (error.keyword.endsWith("Properties") && pathOf(error).length > 0 && !("limit" in error.params))
    return `${subject} is not an allowed key`;
  return `${subject} ${error.message}`;
}

function compileAs(draft: Draft, schema: Data): ValidateFunction {
  const ajv = createAjv(draft);
  useExactNumbers(ajv);
  checkSpelling(schema, ajv);
  const copy = withoutBigInts(schema) as Data;
  adaptSchema(copy, draft);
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

/** Compiles a type's `schema` into a check of its rows. A misspelt keyword is refused, since it would check nothing. */
export function compileRowSchema(type: TestType, configFile: string): (data: Data) => Failure | undefined {
  const details = {
    file: configFile,
    line: type.line,
    hint: "Write JSON Schema 2020-12, or name an earlier draft in $schema.",
  };
  const invalid = (why: string): UsageError =>
    new UsageError(`The schema of the test type "${type.title}" is not valid: ${why}`, details);
  let validate: ValidateFunction;
  try {
    validate = compile(type.schema!);
  } catch (error) {
    throw invalid(messageOf(error));
  }
  // Its check would give a promise, which passes for true.
  if (type.schema!.$async) throw invalid("$async is not supported");
  function fits(data: unknown): boolean {
    try {
      return validate(data);
    } catch (error) {
      throw invalid(error instanceof RangeError ? "a $ref leads back to itself" : messageOf(error));
    }
  }
  return (data) => {
    if (fits(withoutBigInts(data))) return undefined;
    const errors = validate.errors!.slice(0, 5);
    return {
      ...plainFailure(`The row breaks the schema of "${type.title}": ${errors.map(explain).join("; ")}.`),
      path: pathOf(errors[0]!),
    };
  };
}
