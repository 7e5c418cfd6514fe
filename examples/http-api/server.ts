import { createServer, type Server } from "node:http";

const BOOKS = [
  { id: 1, title: "Flatland", year: 1884 },
  { id: 2, title: "The Time Machine", year: 1895 },
];

/** The API under test. Only the `devel` build has `/version`. */
export function createApi(build: string): Server {
  return createServer((request, response) => {
    const routes = new Map<string, unknown>([
      ["/books", BOOKS],
      ...BOOKS.map((book) => [`/books/${book.id}`, book] as const),
    ]);
    if (build === "devel") routes.set("/version", { build });
    const body = routes.get(request.url ?? "");
    response.writeHead(body ? 200 : 404, { "content-type": "application/json" });
    response.end(JSON.stringify(body ?? { error: "not found" }));
  });
}
