// The schema of a project's config.
import {
  closedMapping,
  commandSchemas,
  definition,
  httpSettingSchema,
  mapping,
  orTagged,
  seconds,
  text,
  type Definitions,
} from "@yamlsuite/core/definitions";
import type { Data } from "@yamlsuite/core/model";
import { BUILT_IN_SETTINGS, type DeclaredSetting } from "@yamlsuite/project/options";
import { DRAFT, RETRIES, TAG_DEFINITIONS, TIMEOUT, WORDS, orIncluded, orVariable, titledList } from "./parts.ts";

const TEST_TYPE = {
  type: "object",
  required: ["method"],
  additionalProperties: false,
  properties: {
    method: { type: "string", description: "An export of the managers file, or ./file.ts#name" },
    required_keys: { ...WORDS, description: "Keys that a row must all have" },
    required_files: { ...WORDS, description: "File names, one of which the row must be in" },
    required_file: { ...WORDS, description: "Another name for required_files" },
    required_in_title: { type: ["string", "number"], description: "Text that the title must hold, in any letter case" },
    variables: orIncluded({ type: ["object", "null"] }, "Passed to the handler as testTypeVars"),
    timeout: TIMEOUT,
    retries: RETRIES,
    concurrency: orVariable({ type: "integer", minimum: 1 }, "Cases of this type in flight in each worker"),
    schema: { type: ["object", "string"], description: "A JSON Schema that each row must fit" },
  },
};

const LIST = orTagged({ ...WORDS, items: orTagged(WORDS.items) });

const BY_TYPE: Record<DeclaredSetting["type"], Data> = {
  string: orTagged({ type: ["string", "number"] }),
  number: orVariable({ type: "number" }),
  boolean: orVariable({ type: "boolean" }),
  mapping: orIncluded({ type: ["object", "null"] }),
  list: LIST,
  paths: LIST,
};

/** No key is required, since a profile gives only what it changes. */
const SERVICE = mapping("A server to start for the run, or null for none", {
  run: orTagged({ anyOf: [closedMapping(commandSchemas()), { type: "array" }] }, "Its command, as in $run"),
  env: commandSchemas().env,
  ready: mapping("When it is ready. By default, when its port accepts a connection", {
    http: text("A path or URL that then answers with a status below 400"),
    output: text("Text that it then has printed"),
    timeout: seconds("Seconds to wait; 30 by default"),
  }),
});

const mappingOf = (value: Data): Data => orIncluded({ type: ["object", "null"], additionalProperties: value });

const BUILT_IN_BY_NAME: Record<string, Data> = {
  yaml_dialect: { enum: ["1.2", 1.2, "pyyaml"] },
  services: mappingOf(SERVICE),
  profiles: mappingOf(orIncluded(definition("profile"))),
};

const NOT_IN_PROFILES = ["profiles", "yaml_dialect"];

function schemaOf(setting: DeclaredSetting, { authSchemes }: Definitions): Data {
  const builtIn: Record<string, Data> = { ...BUILT_IN_BY_NAME, http: httpSettingSchema(authSchemes) };
  // A project may have declared one of these names itself.
  const byName = BUILT_IN_SETTINGS.includes(setting) ? builtIn[setting.name] : undefined;
  return { ...(byName ?? BY_TYPE[setting.type]), description: setting.help };
}

export function configSchema(settings: readonly DeclaredSetting[], definitions: Definitions): Data {
  const declared = settings.map((setting): [string, Data] => [setting.name, schemaOf(setting, definitions)]);
  const inProfiles = declared.filter(([name]) => !NOT_IN_PROFILES.includes(name));
  return {
    $schema: DRAFT,
    title: "yamlsuite config",
    ...closedMapping({ test_types: titledList(TEST_TYPE), ...Object.fromEntries(declared) }),
    definitions: {
      profile: { ...closedMapping(Object.fromEntries(inProfiles)), type: ["object", "null"] },
      ...TAG_DEFINITIONS,
    },
  };
}
