// The schemas of `$http`, `$run` and `$call`, and of the parts that the config has in common with them.
import type { Data } from "@yamlsuite/core/internal";
import { closedMapping, definition, orTagged } from "./parts.ts";

export const text = (description: string): Data =>
  orTagged({ type: ["string", "number", "boolean", "null"] }, description);

export const seconds = (description: string): Data =>
  orTagged({ type: ["number", "null"], exclusiveMinimum: 0 }, description);

/** With `keys`, any other key is flagged. */
export const mapping = (description: string, keys?: Data): Data =>
  orTagged({ ...(keys && closedMapping(keys)), type: ["object", "null"] }, description);

const flag = (description: string): Data => orTagged({ type: ["boolean", "null"] }, description);

export const REQUEST_OPTIONS = {
  query: mapping("Query parameters. A list repeats the name, and null removes a default"),
  headers: mapping("Headers. A list repeats the name, and null removes a default"),
  auth: mapping("Credentials, or null for none", {
    basic: orTagged({ type: ["array", "null"], minItems: 2, maxItems: 2 }, "[user, password]"),
    bearer: text("A token"),
  }),
  follow: flag("Follow redirects"),
  tls: mapping("Certificates, each as a PEM file or PEM text", {
    ca: text("The authority to trust"),
    cert: text("The client's certificate"),
    key: text("The client's key"),
    insecure: flag("Accept any certificate"),
  }),
  timeout: seconds("Seconds that a request may take"),
};

export const ENVIRONMENT = mapping("Variables to add; null removes one");

export const COMMAND_KEYS = {
  args: orTagged({ type: ["array", "null"] }, "A list of words, or a line to split. It runs with no shell"),
  shell: text("A line for the system's shell"),
  stdin: text("Its input, as text or !!binary"),
  env: ENVIRONMENT,
  cwd: text("The folder to run in"),
};

export const ACTION_DEFINITIONS = {
  request: closedMapping({
    url: text("Absolute, or relative to base_url"),
    method: text("GET by default"),
    json: { description: "A body, sent as JSON" },
    form: mapping("A body of URL-encoded fields"),
    multipart: mapping("A body of parts, each a value or {file, name, type}"),
    body: text("A body, as text or !!binary"),
    file: text("A file to send as the body, relative to the test file"),
    ...REQUEST_OPTIONS,
    socket: text("A Unix socket to connect to"),
    openapi: flag("With false, the response is not checked against the OpenAPI document"),
  }),
  command: closedMapping({
    ...COMMAND_KEYS,
    files: mapping("Files to write first: name and content"),
  }),
};

export const ACTIONS = {
  $http: orTagged(definition("request"), "Send a request: a URL, or a mapping"),
  $run: orTagged({ anyOf: [definition("command"), { type: "array" }] }, "Run a command: a line, words or a mapping"),
  $call: orTagged({ type: "array", minItems: 1 }, "Call a function: [./file.ts#name, ...arguments]"),
};

/** The members of a result, or what a matcher of the whole result is given. */
function expectation(members: Record<string, string>): Data {
  const described = Object.entries(members).map(([name, description]) => [name, { description }]);
  const membersOrQueries = { ...closedMapping(Object.fromEntries(described)), patternProperties: { "^[$]": true } };
  const keywords = ["type", "properties", "required", "allOf", "anyOf", "oneOf", "not", "if"];
  const jsonSchema = { type: "object", not: { propertyNames: { not: { enum: keywords } } } };
  return orTagged({ anyOf: [membersOrQueries, jsonSchema, { type: ["array", "null"] }] });
}

export const EXPECT_BY_ACTION = {
  $http: expectation({
    status: "Unless it is named, 400 or more fails",
    headers: "Compared on the names given, in any letter case",
    body: "Parsed JSON, text or bytes",
    text: "The body as text",
    cookies: "Compared on the names given",
    url: "The last URL, after any redirects",
    duration: "In seconds",
  }),
  $run: expectation({
    exitCode: "Unless it is named, any but 0 fails",
    signal: "The signal that ended it, or null",
    stdout: "Its output",
    stderr: "Its error output",
    files: "Files in the case's folder, compared on the names given",
    duration: "In seconds",
  }),
};
