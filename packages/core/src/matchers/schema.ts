import { types } from "node:util";
import { BadValue } from "../model/bad-value.ts";
import type { Matcher } from "../model/expectation.ts";
import { isMapping, type Data } from "../model/test-case.ts";
import type { SchemaCheck, SchemaFault } from "../schema/compile.ts";
import { messageOf, showValue } from "../text/wording.ts";
import { holdsExactNumber, withDoubles } from "../values/doubles.ts";
import { withStateShown } from "../values/instances.ts";
import { printValue } from "../values/print-value.ts";
import { isPresent } from "../values/value-type.ts";
import { asList, loaded, misuse, type MatcherDefinition } from "./definition.ts";

const NOTES = ["$schema", "$id", "$comment", "$defs", "definitions", "title", "description", "default", "examples"];

let schemas: typeof import("../schema/compile.ts") | undefined;

/** By their text, since each job brings its own copy of a schema. */
const compiled = new Map<string, SchemaCheck>();
const MOST_COMPILED = 500;

function faultsOf({ argument, at }: Matcher<Data>, value: unknown): SchemaFault[] {
  const { compileSchema, TooDeep } = loaded(schemas);
  const key = printValue(argument);
  try {
    if (compiled.size > MOST_COMPILED) compiled.clear();
    const check = compiled.get(key) ?? compileSchema(argument);
    compiled.set(key, check);
    return check(value);
  } catch (error) {
    if (error instanceof TooDeep)
      throw new BadValue(`!schema cannot judge this: ${error.message}.`, "Check its text instead.", at?.[0]);
    const hint = "Write JSON Schema 2020-12, or name an earlier draft in $schema.";
    throw new BadValue(`This !schema is not valid: ${messageOf(error).replace(/(?<![.?])$/, ".")}`, hint, at?.[0]);
  }
}

/** A schema sees only own properties, and an error has its name from its class. */
function withOwnName(error: Error): object {
  return Object.create(Error.prototype, {
    ...Object.getOwnPropertyDescriptors(error),
    name: { value: error.name, enumerable: Object.hasOwn(error, "name") },
  });
}

export const schema: MatcherDefinition<Data> = {
  tag: "schema",
  summary: "A value that meets this JSON Schema",
  example: "!schema {type: object}, with at least one keyword that checks something",
  appliesTo: () => "all",
  looksAt: "properties",
  fromValue(argument) {
    const [given, ...more] = asList(argument);
    if (more.length > 0 || !isMapping(given) || Object.keys(given).every((key) => NOTES.includes(key)))
      throw misuse(schema);
    return given;
  },
  judge(matcher, value, walk) {
    if (!isPresent(value)) return walk.differs();
    // Beside the doubles that code has computed, the schema's long numbers are rounded as they are.
    const isComputed = !walk.context.isJson && holdsExactNumber(matcher.argument) && !holdsExactNumber(value);
    const applied = isComputed ? { ...matcher, argument: withDoubles(matcher.argument) as Data } : matcher;
    for (const { path, problem } of faultsOf(
      applied,
      withStateShown(types.isNativeError(value) ? withOwnName(value) : value),
    ))
      walk.differs(() => problem, path);
  },
  describe: (argument) => `!schema ${showValue(argument)}`,
  library: {
    async load() {
      schemas ??= await import("../schema/compile.ts");
    },
    check: (matcher) => void faultsOf(matcher, null),
  },
};
