import { UsageError, plainFailure, type Data, type Failure, type TestType } from "@yamlsuite/core/model";
import { compileSchema } from "@yamlsuite/core/schema";
import { describePath, messageOf } from "@yamlsuite/core/text";

const MOST_FAULTS = 5;

/** Compiles a type's `schema` into a check of its rows. */
export function compileRowSchema(type: TestType, configFile: string): (data: Data) => Failure | undefined {
  function blamingSchema<T>(use: () => T): T {
    try {
      return use();
    } catch (error) {
      throw new UsageError(`The schema of the test type "${type.title}" is not valid: ${messageOf(error)}`, {
        file: configFile,
        line: type.line,
        hint: "Write JSON Schema 2020-12, or name an earlier draft in $schema.",
      });
    }
  }
  const check = blamingSchema(() => compileSchema(type.schema!));
  return (data) => {
    const faults = blamingSchema(() => check(data)).slice(0, MOST_FAULTS);
    if (faults.length === 0) return undefined;
    const sentences = faults.map(({ path, problem }) => `${describePath(path) || "the row"} ${problem}`);
    return {
      ...plainFailure(`The row breaks the schema of "${type.title}": ${sentences.join("; ")}.`),
      path: faults[0]!.path,
    };
  };
}
