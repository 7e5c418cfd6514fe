import { expect, test, vi } from "vitest";
import { sleep } from "../src/unmocked.ts";
import { expectFault, project, resultOf, serve } from "./support.ts";

vi.mock("../src/unmocked.ts", { spy: true });

/** Answers with the status in the path. */
function obey({ url, socket }, response) {
  if (url === "/reset") socket.resetAndDestroy();
  else if (url === "/half") socket.end("HTTP/1.1 200 OK\r\n");
  else response.writeHead(Number(url.slice(1))).end();
}

test.each([500, 503])("no connection is used again after a %i, and the next is not kept waiting", async (status) => {
  const sockets = [];
  const { url } = await serve((request, response) => (sockets.push(request.socket), obey(request, response)));
  const { request } = project();
  for (const each of [200, 404]) await resultOf(request(`${url}/${each}`));
  vi.mocked(sleep).mockClear();
  for (const each of [status, 200, status, 200, 200]) await resultOf(request(`${url}/${each}`));
  expect(sockets.map((socket) => sockets.indexOf(socket))).toEqual([0, 0, 0, 3, 3, 5, 5]);
  expect(sleep).not.toHaveBeenCalled();
});

test("a reset says that the connection was reused, if it was and no answer had begun", async () => {
  const { url, seen } = await serve(obey);
  const { request } = project();
  await expectFault(request(`${url}/reset`), /before its response was complete \(ECONNRESET\)\.$/, false);
  await resultOf(request(`${url}/200`));
  await expectFault(request(`${url}/reset`), /\(ECONNRESET\)\. The connection was reused.*connection: close/, false);
  await resultOf(request(`${url}/200`));
  await expectFault(request(`${url}/half`), /before its response was complete \(ECONNRESET\)\.$/, false);
  expect(seen).toHaveLength(5);
});

test("the header that the message suggests gives each request its own connection", async () => {
  const { url, sockets } = await serve(obey);
  const { request } = project();
  for (let count = 0; count < 3; count++) await resultOf(request(`${url}/200`, { headers: [["connection", "close"]] }));
  expect(sockets).toHaveLength(3);
});
