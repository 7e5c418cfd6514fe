import { createServer, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { addBook, getBook, listBooks, removeBook, replaceBook } from "./books.ts";
import { Refusal } from "./refusal.ts";
import { logIn, register, userOf } from "./users.ts";

async function fieldsOf(request: IncomingMessage): Promise<Record<string, unknown>> {
  try {
    return Object(await json(request));
  } catch {
    throw new Refusal(400, "The body is not JSON.");
  }
}

async function route(request: IncomingMessage): Promise<[status: number, body?: unknown]> {
  const { pathname, searchParams } = new URL(request.url!, "http://localhost");
  const id = Number(pathname.split("/")[2]);
  const user = (): string => userOf(request.headers.authorization);
  switch (`${request.method} ${pathname.replace(/\/\d+$/, "/{id}")}`) {
    case "GET /health":
      return [200, { ok: true }];
    case "POST /users":
      return [201, register(await fieldsOf(request))];
    case "POST /login":
      return [200, logIn(await fieldsOf(request))];
    case "GET /books":
      return [200, listBooks(user(), searchParams.get("author"))];
    case "POST /books":
      return [201, addBook(user(), await fieldsOf(request))];
    case "GET /books/{id}":
      return [200, getBook(user(), id)];
    case "PUT /books/{id}":
      return [200, replaceBook(user(), id, await fieldsOf(request))];
    case "DELETE /books/{id}":
      removeBook(user(), id);
      return [204];
    default:
      throw new Refusal(404, "There is no such route.");
  }
}

createServer(async (request, response) => {
  const [status, body] = await route(request).catch(
    (error: Refusal) => [error.status ?? 500, { error: error.message }] as const,
  );
  process.stdout.write(`${request.method} ${request.url} ${status}\n`);
  if (body === undefined) response.writeHead(status).end();
  else response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}).listen(Number(process.env["PORT"] ?? 3000), "127.0.0.1");
