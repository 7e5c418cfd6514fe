import { once } from "node:events";
import { readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { createNotesServer } from "./notes-server.cjs";

/** The server's source, for a project that starts it as a service. */
export const NOTES_SOURCE = readFileSync(new URL("notes-server.cjs", import.meta.url), "utf8");

export const NOTES_SERVICE = `services:
  api:
    run: node server.cjs
    env: {PORT: !ref api.port}
http: {base_url: !ref api.url}
`;

/** Runs the server in the test's own process. `heard` lists its requests. */
export async function notesServer() {
  const heard: string[] = [];
  const server = createNotesServer((line) => heard.push(line)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, heard, config: `http: {base_url: "${url}"}\n` };
}
