// Servers, ssh configs and login scripts as people have them.
import { expect, test } from "vitest";
import { suite } from "../support/project.ts";
import { sshd } from "./support.ts";

test("many workers on one server, under two names, stay within its limit on handshakes", async () => {
  const { args } = await sshd({ server: "MaxStartups 6" });
  const { code, report } = await suite({ t: "" }).run([...args("6*ssh=one", "6*ssh=two"), "--dist", "each"]);
  expect([code, report.errors, report.summary.passed]).toEqual([0, [], 12]);
});

test("a worker that crashes is replaced over a new connection", async () => {
  const { outcomes } = await suite({ crashes: "process.exit(1)", fine: "" }).run((await sshd()).args("ssh=one"));
  expect(outcomes).toEqual({ crashes: "failed", fine: "passed" });
});

test.each([
  ["a login script that prints", { login: "echo Welcome; echo v8.0.0; echo note >&2; printf 'no line end'" }],
  ["a config for interactive logins", { client: "RequestTTY force\nRemoteCommand exit 9" }],
  ["a config with a local command", { client: "PermitLocalCommand yes\nLocalCommand echo hello" }],
  ["a config for tunnels", { client: "SessionType none\nStdinNull yes\nForkAfterAuthentication yes" }],
])("%s does no harm", async (_name, options) => {
  const { code, outcomes } = await suite({ t: "" }).run((await sshd(options)).args("ssh=one"));
  expect([code, outcomes]).toEqual([0, { t: "passed" }]);
});

test("a login that never runs the command is named as the cause", async () => {
  expect(await suite({ t: "" }).run((await sshd({ login: "exit 0" })).args("ssh=one"))).toMatchObject({
    code: 4,
    stderr: expect.stringContaining("did not run yamlsuite's command"),
  });
});
