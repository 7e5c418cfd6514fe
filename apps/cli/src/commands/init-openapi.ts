// `yamlsuite init --openapi FILE`: a first suite for the API that a document describes.
import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { writeYaml } from "@yamlsuite/core/yaml";
import { firstRows, type FirstRow } from "@yamlsuite/actions/openapi-rows";
import { relativeTo, statOf } from "@yamlsuite/project/files";

const YAML_STYLE = { indentSeq: false, lineWidth: 0, aliasDuplicateObjects: false } as const;

const configFor = (document: string): string => `# yaml-language-server: $schema=.yamlsuite/config.schema.json
http:
  # Where your API runs. The document's paths count from here, so add any prefix such as /v1.
  base_url: http://127.0.0.1:3000
  ${writeYaml({ openapi: document }, YAML_STYLE).trim()}
  # auth: {bearer: !secret API_TOKEN}
`;

const TESTS_START = `# yaml-language-server: $schema=.yamlsuite/tests.schema.json
# yamlsuite run --update writes each response into its empty $expect.
tests:
`;

function rowText({ title, request, skip }: FirstRow): string {
  const row = { ...(skip && { $skip: skip }), $http: Object.keys(request).length === 1 ? request.url : request };
  return `${writeYaml([{ [title]: row }], YAML_STYLE)}    $expect:\n`;
}

/** The path without links, as a run will see it, though its last folders may not exist yet. */
function realFolder(path: string): string {
  if (statOf(path) || dirname(path) === path) return realpathSync.native(path);
  return join(realFolder(dirname(path)), basename(path));
}

/** The files to write into `folder`, by name. `document` is as it was typed in `cwd`. */
export function openApiSuite(document: string, cwd: string, folder: string): Record<string, string> {
  const path = resolve(cwd, document);
  const rows = firstRows(relativeTo(cwd, path), cwd);
  return {
    "yamlsuite.config.yml": configFor(relativeTo(realFolder(folder), path)),
    "test_api.yml": TESTS_START + rows.map(rowText).join(""),
  };
}
