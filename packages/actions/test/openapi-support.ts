import { ResponseChecker } from "../src/openapi/check-response.ts";
import { loadContract } from "../src/openapi/load.ts";
import { folderWith, hostFor } from "./support.ts";

export const ref = (name) => `{$ref: "#/components/schemas/${name}"}`;

/** The schema is on line 4, and the components start on line 7. */
export function documentWith(schema, { version = "3.1.0", components = [], type = "application/json" } = {}) {
  return `openapi: ${version}
paths:
  /a:
    get: {responses: {200: {content: {"${type}": {schema: ${schema}}}}}}
components:
  schemas:
${components.map((line) => `    ${line}`).join("\n")}`;
}

export async function contractWith(schema, options = {}) {
  const root = folderWith({ "api.yml": documentWith(schema, options), ...options.files });
  const contract = await loadContract("api.yml", hostFor(root));
  const checker = new ResponseChecker(contract);
  const defaults = { method: "GET", path: "/a", status: 200, contentType: "application/json", text: "(JSON)" };
  const breachOf = (body, more) => checker.check({ ...defaults, body, ...more }).breach;
  return { warnings: contract.warnings, breachOf, passes: (body) => breachOf(body) === undefined };
}
