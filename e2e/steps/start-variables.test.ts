// Variables in a dotenv file that Node reads only when it starts.
import { expect, test } from "vitest";
import { project } from "../support/project.ts";

const withDotenv = (text) =>
  project({
    "yamlsuite.config.yml": "dotenv: .env\n",
    ".env": text,
    "ca.pem": "",
    "other.pem": "",
    "test_a.yml": "tests: [{a: {$call: node:http#maxHeaderSize.valueOf, $expect: 20000}}]",
  });
const UNSET = { NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
const BOTH = "NODE_EXTRA_CA_CERTS=ca.pem\nNODE_OPTIONS=--max-http-header-size=20000\nOTHER=1\n";
const warningsOf = ({ report }) => report.warnings.map(({ file, message, hint }) => `${file}: ${message} ${hint}`);

test("they reach a worker, and under -n 0 each is a warning", async () => {
  const p = withDotenv(BOTH);
  const inWorker = await p.run([], { env: UNSET });
  expect([inWorker.code, warningsOf(inWorker)]).toEqual([0, []]);
  const inProcess = await p.run(["-n", "0"], { env: UNSET });
  expect([inProcess.code, warningsOf(inProcess)]).toEqual([
    1,
    [
      expect.stringMatching(/^\.env: NODE_EXTRA_CA_CERTS .* only when it starts.*tls\.ca/),
      expect.stringMatching(/^\.env: NODE_OPTIONS .* leave out -n 0\.$/),
    ],
  ]);
});

test("an authority that the environment's own hides is a warning", async () => {
  const p = withDotenv(BOTH);
  const hidden = await p.run([], { env: { NODE_EXTRA_CA_CERTS: "other.pem", NODE_OPTIONS: "--no-deprecation" } });
  expect(warningsOf(hidden)).toEqual([expect.stringMatching(/NODE_EXTRA_CA_CERTS .* already sets it.*tls\.ca/)]);
  const same = await p.run(["-n", "0"], { env: { NODE_EXTRA_CA_CERTS: "ca.pem", NODE_OPTIONS: "--no-deprecation" } });
  expect(warningsOf(same)).toEqual([]);
});
