// The schema of a project's test files.
import { closedMapping, definition, orTagged, seconds, type Definitions } from "@yamlsuite/core/definitions";
import type { Data, TestType } from "@yamlsuite/core/model";
import { conditionsOf } from "@yamlsuite/core/selecting";
import { actionSchemas, expectSchemas } from "./actions.ts";
import {
  DRAFT,
  RETRIES,
  TAG_DEFINITIONS,
  TIMEOUT,
  WORDS,
  hasAnyOf,
  orIncluded,
  orVariable,
  titledList,
  when,
} from "./parts.ts";

const STEP_KEYS = {
  $expect: { description: "What the result must be. Leave it empty and run --update to fill it in" },
  $throws: { description: "What must be thrown: text, a !regex, or a mapping such as {name, code}" },
  $name: { description: "The label of a step, or the text in the id of each case of $each or $matrix" },
  $until: { description: "Repeat until it holds: seconds, or {timeout, every}" },
};

const ROW_KEYS = {
  ...STEP_KEYS,
  $steps: orIncluded(definition("steps"), "Steps to run in order, until one fails"),
  $finally: { description: "Steps that all run afterwards, whatever has happened" },
  $skip: orVariable({ type: ["boolean", "string"] }, "Do not run this case: true, or a reason"),
  $xfail: orVariable({ type: ["boolean", "string"] }, "This case is expected to fail: true, or a reason"),
  $tags: orTagged(WORDS, "Tags for -m and -k"),
  $timeout: TIMEOUT,
  $retries: RETRIES,
  $matrix: orIncluded(
    { type: "object", additionalProperties: orIncluded({ type: "array" }) },
    "One case for each combination",
  ),
  $each: orIncluded({ type: "array", items: orIncluded(definition("row")) }, "One case for each mapping"),
};

const UNTIL = orTagged({
  ...closedMapping({ timeout: seconds("Seconds after which to give up"), every: seconds("Seconds between tries") }),
  type: ["number", "object", "null"],
});

const optionalSteps = (description?: string): Data =>
  orIncluded({ anyOf: [definition("steps"), { type: "null" }] }, description);

/** A type's schema, moved under `definitions` with its own references following it. */
function relocated({ $schema: _schema, $id: _id, ...schema }: Data, at: number): Data {
  const rewrite = (key: string, value: unknown): unknown =>
    typeof value === "bigint"
      ? Number(value)
      : key === "$ref" && typeof value === "string"
        ? value.replace(/^#/, `#/definitions/type${at}`)
        : value;
  return JSON.parse(JSON.stringify(schema, rewrite));
}

const propertiesOf = (type: TestType): string[] => Object.keys(type.schema?.properties ?? {});

/** First match, as far as keys alone decide it. Nothing is required, since `$defaults` or a matrix may supply it. */
function routing(testTypes: readonly TestType[], at: number): Data {
  const type = testTypes[at];
  if (!type) return {};
  const byKeysAlone = type.requiredFiles.length === 0 && !type.requiredInTitle;
  const pointer = (key: string): string => encodeURIComponent(key.replaceAll("~", "~0").replaceAll("/", "~1"));
  const references = propertiesOf(type).map((key) => [
    key,
    { $ref: `#/definitions/type${at}/properties/${pointer(key)}` },
  ]);
  const rule = byKeysAlone ? { properties: Object.fromEntries(references) } : {};
  return when({ required: type.requiredKeys }, rule, routing(testTypes, at + 1));
}

function keysOfTypes(testTypes: readonly TestType[]): Data {
  const keys = testTypes.toReversed().flatMap((type) => {
    const description = `For "${type.title}", which takes cases with ${conditionsOf(type).join(" and ") || "anything"}`;
    return [...type.requiredKeys, ...propertiesOf(type)].map((key) => [key, { description }]);
  });
  return Object.fromEntries(keys);
}

function noOtherDollarKeys(known: Data): Data {
  const names = Object.keys(known).filter((key) => key.startsWith("$"));
  return { propertyNames: { anyOf: [{ enum: names }, { pattern: "^(?![$])" }] } };
}

export function testFileSchema(testTypes: readonly TestType[], definitions: Definitions): Data {
  const actions = actionSchemas(definitions);
  // A `$` key that a type requires is that type's data.
  const required = testTypes.flatMap(({ requiredKeys }) => requiredKeys);
  const ours = (keys: Data): Data =>
    Object.fromEntries(Object.entries(keys).filter(([key]) => !required.includes(key)));
  const rowKeys = { ...keysOfTypes(testTypes), ...ours({ ...actions, ...ROW_KEYS }) };
  const stepKeys = { ...keysOfTypes(testTypes), ...ours({ ...actions, ...STEP_KEYS }) };
  const needsNoHandler = hasAnyOf(Object.keys(ours({ ...actions, $steps: true })));
  const expectRules = Object.entries(ours(expectSchemas(definitions))).map(([action, $expect]) =>
    when({ required: [action] }, { properties: { $expect } }),
  );
  const stepRules = { allOf: [{ properties: ours({ $until: UNTIL }) }, ...expectRules] };
  const step = {
    type: "object",
    properties: stepKeys,
    ...noOtherDollarKeys(stepKeys),
    allOf: [definition("stepRules")],
  };

  // Beside a handler's data, `$until`, `$finally` and unknown `$` keys may be data too.
  const actionRow = { allOf: [definition("stepRules"), { properties: { $finally: optionalSteps() } }] };
  const row = { type: "object", properties: rowKeys, ...when(needsNoHandler, actionRow, routing(testTypes, 0)) };
  const mayGoToHandler = testTypes.length > 0 ? { not: needsNoHandler } : false;
  const test = { allOf: [definition("row"), when(mayGoToHandler, true, noOtherDollarKeys(rowKeys))] };

  // A handler is given the case's title under that key. An action may also come from `$each` or `$defaults`.
  const titleRule = when({ anyOf: [needsNoHandler, { required: ["$each"] }] }, true, { properties: { title: false } });
  const hasDefaultAction = { required: ["$defaults"], properties: { $defaults: orIncluded(needsNoHandler) } };
  const types = testTypes.flatMap(({ schema }, at) => (schema ? [[`type${at}`, relocated(schema, at)]] : []));
  return {
    $schema: DRAFT,
    title: "yamlsuite test file",
    type: "object",
    properties: {
      tests: titledList(test),
      $defaults: orIncluded(definition("row"), "Keys for every row of this document"),
      $setup: optionalSteps("Steps before this document's rows, which all see what they save"),
      $teardown: optionalSteps("Steps after this document's rows"),
    },
    ...when(hasDefaultAction, true, { properties: { tests: titledList(titleRule) } }),
    definitions: {
      row,
      step,
      stepRules,
      steps: { type: "array", items: orIncluded({ anyOf: [definition("step"), definition("steps")] }) },
      ...TAG_DEFINITIONS,
      ...Object.fromEntries(types),
    },
  };
}
