// A small API on loopback, and a project that holds it against its OpenAPI document.
import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { project } from "./project.ts";

export const DOCUMENT = `openapi: 3.0.3
servers: [{url: "http://127.0.0.1:1/never"}]
paths:
  /login: {post: &plain {responses: {200: {content: {application/json: {schema: {$ref: book.yml}}}}}}}
  /logout: {post: *plain}
  /books: {get: *plain, delete: *plain}
  /books/{id}:
    parameters: [{name: id, in: path, example: 1}]
    get: *plain
  /shelves/{name}: {get: *plain}
`;

export const BOOK = "required: [id]\nproperties:\n  id: {type: integer}\n";

/** It answers everything with a book, whose id is text if the path has the word "bad". */
export async function serveBooks() {
  const server = createServer(({ url }, response) =>
    response
      .writeHead(200, { "content-type": "application/json" })
      .end(url.includes("bad") ? '{"id":"1"}' : '{"id":1}'),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

export async function apiProject() {
  const url = await serveBooks();
  return project({
    "yamlsuite.config.yml": `http:\n  base_url: ${url}/v1\n  openapi: api/openapi.yml\n`,
    "api/openapi.yml": DOCUMENT,
    "api/book.yml": BOOK,
    "test_a.yml": `$setup: [{$http: {method: POST, url: /login}}]
$teardown: [{$http: {method: POST, url: /logout}}]
tests:
- good: {$http: /books, $finally: [{$http: {method: DELETE, url: /books}}]}
- opted out: {$http: {url: /shelves/bad, openapi: false}}
- elsewhere: {$http: "${url}/bad"}
`,
    "test_b.yml": `tests:\n- bad: {$http: "${url}/v1/books/bad", $expect: {status: 200}}\n`,
  });
}

/** What any way of running that project must report. */
export const API_REPORT = {
  errors: [],
  summary: { passed: 3, failed: 1 },
  openapi: {
    covered: ["POST /login", "POST /logout", "GET /books", "DELETE /books", "GET /books/{id}"],
    missing: ["GET /shelves/{name}"],
  },
};
