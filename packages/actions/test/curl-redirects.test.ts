import { execFile, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { project, resultOf, serve } from "./support.ts";

const BODY = { kind: "json", value: 1 };
const brief = ({ method, url, body }) => `${method} ${url} ${body}`;

/** `/307/303` answers with a 307 to `/303`, and that with a 303 to `/`. */
function redirect({ url }, response) {
  const [, status, ...rest] = url.split("/");
  response.writeHead(Number(status || 200), { location: `/${rest.join("/")}` }).end();
}

/** The requests that we make, and those that the pasted line makes. */
async function bothWays(path, more, answer = redirect) {
  const { url, seen } = await serve(answer);
  const pending = project().request(url + path, { ...more, follow: true });
  await resultOf(pending);
  const ours = seen.splice(0).map(brief);
  const [program, ...args] = (await pending).exchange().curl;
  await new Promise((resolve) => execFile(program, args, { timeout: 20_000 }, resolve));
  return { ours, curls: seen.map(brief) };
}

describe.skipIf(process.platform === "win32" || spawnSync("curl", ["--version"]).error)("a pasted curl line", () => {
  describe.each([
    { method: "GET" },
    { method: "GET", body: BODY },
    { method: "HEAD" },
    { method: "POST" },
    { method: "POST", body: BODY },
    { method: "PUT", body: BODY },
    { method: "PATCH", body: { kind: "body", content: new Uint8Array([0, 1]) } },
    { method: "DELETE" },
    { method: "DELETE", body: BODY },
  ])("for $method %#", (more) => {
    test.each([301, 302, 303, 307, 308])("makes no request that we did not make, after a %i", async (status) => {
      const { ours, curls } = await bothWays(`/${status}`, more);
      const stops = status === 303 && !["GET", "HEAD", "POST"].includes(more.method);
      expect(ours).toHaveLength(2);
      expect(curls).toEqual(stops ? ours.slice(0, 1) : ours);
    });
  });

  test("stops at a 303 that comes later in the chain", async () => {
    const { curls } = await bothWays("/307/303/307", { method: "DELETE" });
    expect(curls).toEqual(["DELETE /307/303/307 ", "DELETE /303/307 "]);
  });

  test("does not repeat a DELETE at a redirect that we never met", async () => {
    let count = 0;
    const answer = (request, response) => (count++ === 0 ? response.end() : redirect(request, response));
    expect((await bothWays("/303", { method: "DELETE" }, answer)).curls).toEqual(["DELETE /303 "]);
  });
});
