import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";

const given = new Set<number>();

/** A port that nothing on 127.0.0.1 listens on. None is given twice, since its service may not have started yet. */
export async function freePort(): Promise<number> {
  for (;;) {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;
    await once(server.close(), "close");
    if (given.has(port)) continue;
    given.add(port);
    return port;
  }
}
