// The files that `yamlsuite init` writes. Each set passes as it is, with no network and nothing installed.

/** Contents by name. */
export type Files = Record<string, string>;

export const CONFIG_FILE = "yamlsuite.config.yml";

const HANDLER_CONFIG = `# yaml-language-server: $schema=.yamlsuite/config.schema.json
test_types:
- Addition:
    required_keys: [x, y]
    method: add
`;

const MANAGERS = `import type { Handler } from "yamlsuite";

export const add: Handler<{ x: number; y: number }> = ({ testInfo }) => testInfo.x + testInfo.y;
`;

const HANDLER_TESTS = `# yaml-language-server: $schema=.yamlsuite/tests.schema.json
tests:
- small numbers: {x: 5, y: 7, $expect: 12}
- fractions:
    x: 0.1
    y: 0.2
    $expect: !approx 0.3
`;

const HTTP_CONFIG = `# yaml-language-server: $schema=.yamlsuite/config.schema.json
services:
  api:
    # Put your own server's command here, or remove the service and give base_url the address of one that is running.
    run: node example-server.mjs
    env: {PORT: !ref api.port}
    ready: {http: /health}

http:
  base_url: !ref api.url
`;

const SERVER = `// A stand-in for your own server.
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

const notes = new Map();

async function answer(request) {
  const { method, url } = request;
  if (method === "GET" && url === "/health") return [200, { ok: true }];
  if (method === "GET" && notes.has(url)) return [200, notes.get(url)];
  if (method === "POST" && url === "/notes") {
    const { text } = await json(request);
    const note = { id: notes.size + 1, text };
    notes.set("/notes/" + note.id, note);
    return [201, note];
  }
  return [404, { error: "not found" }];
}

createServer(async (request, response) => {
  const [status, body] = await answer(request).catch((error) => [400, { error: error.message }]);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}).listen(process.env.PORT, "127.0.0.1");
`;

const HTTP_TESTS = `# yaml-language-server: $schema=.yamlsuite/tests.schema.json
tests:
- the server is up:
    $http: /health
    $expect: {body: {ok: true}}
- a note can be added and read back:
    $steps:
    - $http: {method: POST, url: /notes, json: {text: Buy milk}}
      $expect: {status: 201, body: {id: !save id, text: Buy milk}}
    - $http: !fill /notes/{id}
      $expect: {body: {id: !ref id, text: Buy milk}}
- an unknown note is not found:
    $http: /notes/0
    $expect: {status: 404}
`;

const TOOL = `// A stand-in for your own tool. It prints a file, or its input, in capitals.
import { existsSync, readFileSync } from "node:fs";
import { text } from "node:stream/consumers";

const [file] = process.argv.slice(2);
if (file === undefined || existsSync(file)) {
  const input = file === undefined ? await text(process.stdin) : readFileSync(file, "utf8");
  process.stdout.write(input.toUpperCase());
} else {
  console.error("No such file: " + file);
  process.exitCode = 1;
}
`;

const CLI_TESTS = `# yaml-language-server: $schema=.yamlsuite/tests.schema.json
# Each case runs in an empty folder of its own. A program that starts with ./ is found beside this file.
tests:
- it reads its input:
    $run: {args: ./example-tool.mjs, stdin: "hello\\n"}
    $expect: {stdout: "HELLO\\n"}
- it reads a file:
    $run:
      args: ./example-tool.mjs note.txt
      files: {note.txt: "buy milk\\n"}
    $expect: {stdout: "BUY MILK\\n"}
- a missing file is an error:
    $run: ./example-tool.mjs missing.txt
    $expect: {exitCode: 1, stderr: !contains missing.txt}
`;

const FUNCTION = `// A stand-in for your own code.
export function slugify(title: string): string {
  const words = title.toLowerCase().match(/[a-z0-9]+/g);
  if (!words) throw new RangeError("The title has no words.");
  return words.join("-");
}
`;

const FUNCTION_TESTS = `# yaml-language-server: $schema=.yamlsuite/tests.schema.json
tests:
- a slug is lower case:
    $call: [./example-slug.ts#slugify, Hello World]
    $expect: hello-world
- punctuation is dropped:
    $each:
    - {text: "Ready, set, go!", slug: ready-set-go}
    - {text: "Catch-22", slug: catch-22}
    $name: !ref text
    $call: [./example-slug.ts#slugify, !ref text]
    $expect: !ref slug
- a title needs a word:
    $call: [./example-slug.ts#slugify, "?"]
    $throws: no words
`;

/** By the choices of `--template`. */
export const TEMPLATES = {
  handler: { [CONFIG_FILE]: HANDLER_CONFIG, "yamlsuite.managers.ts": MANAGERS, "test_example.yml": HANDLER_TESTS },
  http: { [CONFIG_FILE]: HTTP_CONFIG, "example-server.mjs": SERVER, "test_http.yml": HTTP_TESTS },
  cli: { "example-tool.mjs": TOOL, "test_cli.yml": CLI_TESTS },
  function: { "example-slug.ts": FUNCTION, "test_function.yml": FUNCTION_TESTS },
} satisfies Record<string, Files>;
