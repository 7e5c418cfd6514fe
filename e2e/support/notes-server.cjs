// A small API for the tests of steps: a login, notes behind it, and a few odd routes. It logs each request.
const { createServer } = require("node:http");

function createNotesServer(log = () => {}) {
  const notes = new Map();
  let polls = 0;
  return createServer(async (request, response) => {
    let text = "";
    for await (const chunk of request) text += chunk;
    const { method, url, headers } = request;
    const send = (status, body, more) =>
      response.writeHead(status, { "content-type": "application/json", ...more }).end(JSON.stringify(body));
    log(`${method} ${url}`);
    const [, first, id] = url.split("?")[0].split("/");
    if (first === "health") return send(200, "ok");
    if (first === "hang") return undefined;
    if (first === "die") return process.exit(7);
    if (first === "echo") return send(200, { url, headers, text });
    if (first === "job") return send(200, { done: ++polls >= 3 });
    if (first === "cookie") return send(200, headers.cookie ?? null, id && { "set-cookie": `who=${id}; Path=/` });
    if (first === "login")
      return JSON.parse(text).password === "open sesame" ? send(200, { token: "t-1" }) : send(401, {});
    if (headers.authorization !== "Bearer t-1") return send(401, { error: "log in first" });
    if (method === "POST") {
      const note = { id: notes.size + 1, ...JSON.parse(text) };
      notes.set(String(note.id), note);
      return send(201, note);
    }
    if (!notes.get(id)) return send(404, {});
    if (method === "GET") return send(200, notes.get(id));
    notes.set(id, undefined);
    return send(204);
  });
}

exports.createNotesServer = createNotesServer;
if (require.main === module) createNotesServer(console.log).listen(process.env.PORT, "127.0.0.1");
