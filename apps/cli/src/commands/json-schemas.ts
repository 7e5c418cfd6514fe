// JSON Schemas for editors. Draft 7, which is what the YAML language server reads best.
import { conditionsOf, type Data, type TestType } from "@yamlsuite/core/internal";
import type { DeclaredSetting } from "@yamlsuite/project/options";

const DRAFT = "http://json-schema.org/draft-07/schema#";

const words = { type: ["string", "number", "array"], items: { type: ["string", "number"] } };
const seconds = { type: "number", minimum: 0, description: "Seconds that a case may take; 0 for no limit" };
const retries = { type: "integer", minimum: 0, description: "Extra attempts after a failure" };

const CONTROLS = {
  $skip: { type: ["boolean", "string"], description: "Do not run this case: true, or a reason" },
  $xfail: { type: ["boolean", "string"], description: "This case is expected to fail: true, or a reason" },
  $tags: { ...words, description: "Tags for -m and -k" },
  $timeout: seconds,
  $retries: retries,
  // An editor sees `!include table.csv` as text.
  $matrix: {
    type: ["object", "string"],
    additionalProperties: { type: ["array", "string"] },
    description: "One case for each combination",
  },
  $each: { type: ["array", "string"], items: { $ref: "#/definitions/row" }, description: "One case for each mapping" },
  $expect: { description: "What the handler must return. Leave it empty and run --update to fill it in" },
  $throws: { description: "What the handler must throw: text, a !regex, or a mapping such as {name, code}" },
};

function titledList(body: Data): Data {
  return { type: "array", items: { type: "object", minProperties: 1, maxProperties: 1, additionalProperties: body } };
}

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
  return {
    if: { required: type.requiredKeys },
    // oxlint-disable-next-line no-thenable
    then: byKeysAlone ? { properties: Object.fromEntries(references) } : {},
    else: routing(testTypes, at + 1),
  };
}

export function testFileSchema(testTypes: readonly TestType[]): Data {
  const keys = testTypes.toReversed().flatMap((type) => {
    const description = `For "${type.title}", which takes cases with ${conditionsOf(type).join(" and ") || "anything"}`;
    return [...type.requiredKeys, ...propertiesOf(type)].map((key) => [key, { description }]);
  });
  const row = {
    type: "object",
    properties: { ...Object.fromEntries(keys), ...CONTROLS, title: false },
    ...routing(testTypes, 0),
  };
  const types = testTypes.flatMap(({ schema }, at) => (schema ? [[`type${at}`, relocated(schema, at)]] : []));
  return {
    $schema: DRAFT,
    title: "yamlsuite test file",
    type: "object",
    properties: { tests: titledList({ $ref: "#/definitions/row" }), $defaults: { $ref: "#/definitions/row" } },
    definitions: { row, ...Object.fromEntries(types) },
  };
}

const TEST_TYPE = {
  type: "object",
  required: ["method"],
  additionalProperties: false,
  properties: {
    method: { type: "string", description: "An export of the managers file, or ./file.ts#name" },
    required_keys: { ...words, description: "Keys that a row must all have" },
    required_files: { ...words, description: "File names, one of which the row must be in" },
    required_file: { ...words, description: "Another name for required_files" },
    required_in_title: { type: ["string", "number"], description: "Text that the title must hold, in any letter case" },
    variables: { type: ["object", "null"], description: "Passed to the handler as testTypeVars" },
    timeout: seconds,
    retries,
    concurrency: { type: "integer", minimum: 1, description: "Cases of this type in flight in each worker" },
    schema: { type: ["object", "string"], description: "A JSON Schema that each row must fit" },
  },
};

const SETTING_TYPES = {
  string: { type: ["string", "number"] },
  number: { type: "number" },
  boolean: { type: "boolean" },
  mapping: { type: "object" },
  list: words,
  paths: words,
};

export function configSchema(settings: readonly DeclaredSetting[]): Data {
  const declared = settings.map(({ name, type, help }) => [
    name,
    { ...(name === "yaml_dialect" ? { enum: ["1.2", 1.2, "pyyaml"] } : SETTING_TYPES[type]), description: help },
  ]);
  return {
    $schema: DRAFT,
    title: "yamlsuite config",
    type: "object",
    additionalProperties: false,
    properties: { test_types: titledList(TEST_TYPE), ...Object.fromEntries(declared) },
  };
}

export const printed = (schema: Data): string => `${JSON.stringify(schema, null, 2)}\n`;
