import http from "node:http";
import https from "node:https";
import net from "node:net";
import { generate } from "selfsigned";
import { vi } from "vitest";
import { serve } from "./support.ts";

async function certificate(name, altNames) {
  const extensions = [
    { name: "basicConstraints", cA: true },
    { name: "subjectAltName", altNames },
  ];
  const made = await generate([{ name: "commonName", value: name }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions,
  });
  return { cert: made.cert, key: made.private };
}

export const SERVER = await certificate("server", [
  { type: 7, ip: "127.0.0.1" },
  { type: 2, value: "shop.test" },
]);
export const CLIENT = await certificate("client", [{ type: 2, value: "client.test" }]);

export async function serveTls(answer, options) {
  const server = await serve(answer, { server: https.createServer({ ...SERVER, ...options }) });
  return { ...server, url: server.url.replace("http", "https") };
}

/** A proxy that answers plain requests itself, and leads every tunnel to one port on loopback. */
export async function serveProxy(tunnelPort, server = http.createServer()) {
  const tunnels = [];
  server.on("connect", (request, socket) => {
    tunnels.push({ url: request.url, authorization: request.headers["proxy-authorization"] });
    if (tunnelPort === undefined) return socket.end("HTTP/1.1 407 No\r\n\r\n");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(net.connect(tunnelPort, "127.0.0.1").on("error", () => {})).pipe(socket);
  });
  return { ...(await serve((_request, response) => response.end("proxy"), { server })), tunnels };
}

export function useProxyVariables(variables) {
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
}
