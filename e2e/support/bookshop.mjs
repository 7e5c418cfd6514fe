// A small API and a suite for it, in which one step fails. The tests of the reports and their screenshot share it.

const SERVER = `import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const books = [];
createServer(async (request, response) => {
  const body = await text(request);
  let [status, answer] = [404, { error: "not found" }];
  if (request.url === "/books" && request.method === "POST") {
    const { title, price } = JSON.parse(body);
    books.push({ id: books.length + 1, title, price: Math.round(price) });
    [status, answer] = [201, books.at(-1)];
    console.log("stored", title, "at", answer.price);
  } else if (request.url === "/books") [status, answer] = [200, books];
  else if (books[request.url.split("/")[2] - 1]) [status, answer] = [200, books[request.url.split("/")[2] - 1]];
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(answer));
}).listen(process.env.PORT, "127.0.0.1");
`;

const CONFIG = `services:
  api:
    run: ./server.mjs
    env: {PORT: !ref api.port}
http:
  base_url: !ref api.url
`;

const TESTS = `tests:
- the shop starts empty:
    $http: /books
    $expect: {body: []}
    $tags: [smoke]
- a book keeps its price:
    $steps:
    - $http: {method: POST, url: /books, json: {title: Flatland, price: 7.5}}
      $expect: {status: 201, body: !like {id: !save id}}
    - $http: !fill /books/{id}
      $expect: {body: {id: !ref id, title: Flatland, price: 7.5}}
    - $http: /books
      $expect: {body: !length 1}
- an unknown book is not found:
    $http: /books/99
    $expect: {status: 404}
    $tags: [smoke]
- books can be searched:
    $http: /books?q=flat
    $skip: search is not built yet
`;

export const BOOKSHOP = { "server.mjs": SERVER, "yamlsuite.config.yml": CONFIG, "test_books.yml": TESTS };
