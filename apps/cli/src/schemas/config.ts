// The schema of a project's config.
import type { Data } from "@yamlsuite/core/internal";
import { BUILT_IN_SETTINGS, type DeclaredSetting } from "@yamlsuite/project/options";
import { COMMAND_KEYS, ENVIRONMENT, REQUEST_OPTIONS, mapping, seconds, text } from "./actions.ts";
import {
  DRAFT,
  RETRIES,
  TAG_DEFINITIONS,
  TIMEOUT,
  WORDS,
  closedMapping,
  definition,
  orIncluded,
  orTagged,
  orVariable,
  titledList,
} from "./parts.ts";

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
  run: orTagged({ anyOf: [closedMapping(COMMAND_KEYS), { type: "array" }] }, "Its command, as in $run"),
  env: ENVIRONMENT,
  ready: mapping("When it is ready. By default, when its port accepts a connection", {
    http: text("A path or URL that then answers with a status below 400"),
    output: text("Text that it then has printed"),
    timeout: seconds("Seconds to wait; 30 by default"),
  }),
});

const mappingOf = (value: Data): Data => orIncluded({ type: ["object", "null"], additionalProperties: value });

const BUILT_IN_BY_NAME: Record<string, Data> = {
  yaml_dialect: { enum: ["1.2", 1.2, "pyyaml"] },
  http: mapping("Defaults of $http", {
    base_url: text("What relative URLs start with"),
    openapi: text("An OpenAPI document that must describe every response from base_url"),
    ...REQUEST_OPTIONS,
  }),
  services: mappingOf(SERVICE),
  profiles: mappingOf(orIncluded(definition("profile"))),
};

const NOT_IN_PROFILES = ["profiles", "yaml_dialect"];

function schemaOf(setting: DeclaredSetting): Data {
  // A project may have declared one of these names itself.
  const byName = BUILT_IN_SETTINGS.includes(setting) ? BUILT_IN_BY_NAME[setting.name] : undefined;
  return { ...(byName ?? BY_TYPE[setting.type]), description: setting.help };
}

export function configSchema(settings: readonly DeclaredSetting[]): Data {
  const declared = settings.map((setting): [string, Data] => [setting.name, schemaOf(setting)]);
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
