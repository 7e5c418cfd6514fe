// The requests and commands of actions.mjs, for the other tools that need no code. They take part if they are on the PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function findProgram(names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

const installed = (peers) => peers.filter(({ command }) => command);
const numbers = (count) => Array.from({ length: count }, (_, n) => n);

export function requestPeers(count, url) {
  const item = (n) => {
    const check = `pm.response.to.have.status(200); pm.expect(pm.response.json()).to.eql({id: ${n}, title: "Flatland"});`;
    const script = { exec: [`pm.test("case ${n}", () => { ${check} });`] };
    return { name: `case ${n}`, request: `${url}/books/${n}`, event: [{ listen: "test", script }] };
  };
  const step = (n) => ({
    name: `case ${n}`,
    http: { url: `${url}/books/${n}`, method: "GET", check: { status: 200, json: { id: n, title: "Flatland" } } },
  });
  const workflow = { version: "1.1", name: "books", tests: { books: { steps: numbers(count).map(step) } } };
  return installed([
    {
      name: "Step CI",
      command: findProgram(["stepci"]),
      files: { "stepci.yml": JSON.stringify(workflow) },
      args: ["run", "stepci.yml"],
      // Without this, it reports each run to its makers.
      env: { STEPCI_DISABLE_ANALYTICS: "1" },
      expected: new RegExp(`Steps:.* ${count} passed`),
    },
    {
      name: "Newman",
      command: findProgram(["newman"]),
      files: { "newman.json": JSON.stringify({ info: { name: "books" }, item: numbers(count).map(item) }) },
      args: ["run", "newman.json"],
      expected: new RegExp(`assertions\\W+${count}\\W+0`),
    },
  ]);
}

export function commandPeers(count) {
  // By its path, or the shell would use its own `echo` and start no program.
  const echo = findProgram(["echo"]);
  const lines = (line) => numbers(count).map(line).join("");
  return installed([
    {
      name: "cram",
      command: findProgram(["cram", "cram3"]),
      files: { "commands.t": lines((n) => `  $ ${echo} ${n}\n  ${n}\n`) },
      args: ["commands.t"],
      expected: "Ran 1 tests, 0 skipped, 0 failed",
    },
    {
      name: "bats",
      command: findProgram(["bats"]),
      files: { "commands.bats": lines((n) => `@test "case ${n}" {\n  [ "$(${echo} ${n})" = ${n} ]\n}\n`) },
      args: ["--tap", "commands.bats"],
      expected: `\nok ${count} `,
    },
  ]);
}
