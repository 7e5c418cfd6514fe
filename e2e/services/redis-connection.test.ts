// Redis URLs, users and servers that the queue must use rightly, or refuse with the reason.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { createServer } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { project, suite, until } from "../support/project.ts";
import { PASSWORD } from "../support/servers.mjs";
import { redis, worker } from "./support.ts";

/** A TLS proxy in front of Redis, which serves only the clients that ask for it by name. */
async function tlsProxy(redisUrl) {
  const folder = project();
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert";
  execFileSync("/usr/bin/openssl", request.split(" "), { cwd: folder.root, stdio: "ignore" });
  const proxy = createServer({ key: folder.read("key"), cert: folder.read("cert") }, (client) => {
    if (client.servername !== "localhost") return client.destroy();
    const server = connect(Number(new URL(redisUrl).port), "127.0.0.1");
    client.on("error", () => server.destroy());
    server.on("error", () => client.destroy());
    client.pipe(server).pipe(client);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  return { port: proxy.address().port, certificate: folder.path("cert") };
}

/** The URL of a new user with these ACL rules. */
function userWith(server, rules) {
  server.command("acl", "setuser", "limited", "reset", "on", `>${PASSWORD}`, ...rules.split(" "));
  return server.url.replace("//:", "//limited:");
}

async function expectBothToRefuse(url, reason) {
  const p = suite({ t: "" });
  const ends = await Promise.all([p.cli(["run", "--queue", url]), p.cli(["worker", "--queue", url])]);
  for (const { code, stderr } of ends)
    expect([code, stderr, stderr.includes(PASSWORD)]).toEqual([4, expect.stringMatching(reason), false]);
}

test("REDISS:// uses TLS, sends the server's name and checks its certificate", async () => {
  const { port, certificate } = await tlsProxy((await redis()).url);
  const url = `REDISS://:${PASSWORD}@localhost:${port}?family=4`;
  const p = suite({ t: "" });
  const env = { NODE_EXTRA_CA_CERTS: certificate };
  await worker(p, url, { env });
  expect((await p.run(["--queue", url], { env })).outcomes).toEqual({ t: "passed" });
  await expectBothToRefuse(url, /SELF_SIGNED/);
});

test("a run stays in the database that the URL names, and needs only the documented permissions", async () => {
  const server = await redis();
  const url = `${userWith(server, "~yamlsuite:* +@all -@dangerous +info")}/3`;
  const p = suite({ t: "log(1); while (!std.fs.existsSync(process.env.LOG + '.go')) await sleep(20)" });
  await worker(p, url);
  const run = p.run(["--queue", url]);
  await until(() => expect(p.log()).toHaveLength(1));
  expect(server.command("info", "keyspace").match(/^db\d+/gm)).toEqual(["db3"]);
  p.write({ "log.go": "" });
  expect((await run).code).toBe(0);
  await until(() => expect(server.command("info", "keyspace")).not.toContain("db3"));
});

test.each([
  ["a database that does not exist", ({ url }) => `${url}/99`, /DB index is out of range/],
  ["a bare % in the password", ({ url }) => url.replace("@", "%@"), /must be written %25/],
  ["a user without INFO", (server) => userWith(server, "~* +@all -@dangerous"), /NOPERM.*'info'[^]*\+info/],
  ["a user without scripts", (server) => userWith(server, "~* +@all -@scripting"), /NOPERM.*'eval'/],
  ["a user of other keys", (server) => userWith(server, "~other:* +@all"), /NOPERM[^]*~yamlsuite:\*/],
])("%s is refused by the run and by the worker", async (_name, urlOf, reason) => {
  await expectBothToRefuse(urlOf(await redis()), reason);
});

test.each(["allkeys-lru", "volatile-ttl"])("a Redis that evicts by %s is refused", async (policy) => {
  const { url } = await redis(["--maxmemory", "8mb", "--maxmemory-policy", policy]);
  await expectBothToRefuse(url, new RegExp(`${policy}[^]*noeviction`));
});

test("a controller that may not read results says so", async () => {
  const url = userWith(await redis(), "~* +@all -xread");
  expect(await suite({ t: "" }).run(["--queue", url])).toMatchObject({
    code: 4,
    stderr: expect.stringMatching(/NOPERM.*'xread'/),
  });
});

test("a worker that has lost a permission since it started refuses the run, and still stops when told", async () => {
  const server = await redis();
  const p = suite({ t: "" });
  const limited = await worker(p, userWith(server, "~* +@all"));
  server.command("acl", "setuser", "limited", "-info");
  expect(await p.run(["--queue", server.url, "--queue-wait", "2"])).toMatchObject({
    code: 4,
    stderr: expect.stringMatching(/refuses the run.*NOPERM/),
  });
  limited.child.kill("SIGTERM");
  expect((await limited.done).code).toBe(0);
});
