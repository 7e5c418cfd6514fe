import { Ajv } from "ajv";
import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { UsageError, describePath, mapData, messageOf, plainFailure } from "@yamlsuite/core/internal";
import type { Data, DataPath, Failure, TestType } from "@yamlsuite/core/internal";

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
  const allowed = error.keyword === "enum" ? `: ${error.params.allowedValues.join(", ")}` : "";
  return `${subject} ${error.message}${allowed}`;
}

/** Compiles a type's `schema` into a check of its rows. A misspelt keyword is refused, since it would check nothing. */
export function compileRowSchema(type: TestType, configFile: string): (data: Data) => Failure | undefined {
  const options = {
    allErrors: true,
    strictTypes: false,
    strictTuples: false,
    ownProperties: true,
    logger: false,
  } as const;
  const ajv = String(type.schema!.$schema).includes("draft-07") ? new Ajv(options) : new Ajv2020(options);
  addFormats(ajv);
  const details = {
    file: configFile,
    line: type.line,
    hint: "Write JSON Schema 2020-12, or name draft-07 in $schema.",
  };
  const invalid = (why: string): UsageError =>
    new UsageError(`The schema of the test type "${type.title}" is not valid: ${why}`, details);
  let validate: ValidateFunction;
  try {
    validate = ajv.compile(type.schema!);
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
    if (fits(mapData(data, (leaf) => (typeof leaf === "bigint" ? Number(leaf) : leaf)))) return undefined;
    const errors = validate.errors!.slice(0, 5);
    return {
      ...plainFailure(`The row breaks the schema of "${type.title}": ${errors.map(explain).join("; ")}.`),
      path: pathOf(errors[0]!),
    };
  };
}
