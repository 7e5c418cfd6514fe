// The same requests and commands, as rows with no handler and as a loop with no runner and no YAML.
import { spawn } from "node:child_process";
import { once } from "node:events";

const SERVER = `
const item = (n) => ({ sku: "BK-" + n, title: "Flatland, part " + n, price: 7.5 + n, count: n % 5, tags: ["paper", "maths"], gift: n % 2 === 0 });
const order = (id) => ({
  id, state: "paid", note: null, created: "2026-01-02T03:04:05Z",
  customer: { name: "A. Square", city: "Flatland", street: "1 Plane Road" },
  items: Array.from({ length: 18 }, (_, n) => item(id + n)),
});
const server = require("node:http").createServer((request, response) => {
  response.writeHead(200, { "content-type": "application/json" });
  const id = Number(request.url.split("/")[2]);
  response.end(JSON.stringify(request.url.startsWith("/orders/") ? order(id) : { id, title: "Flatland" }));
});
server.listen(0, "127.0.0.1", () => console.log(server.address().port));
`;

/** Gives its URL. It has a process of its own, since this one is blocked while it measures. */
export async function startServer(defer) {
  const child = spawn(process.execPath, ["-e", SERVER], { stdio: ["ignore", "pipe", "inherit"] });
  defer(() => child.kill());
  const [port] = await once(child.stdout, "data");
  return `http://127.0.0.1:${Number(port)}`;
}

function testFile(count, row) {
  return `tests:\n${Array.from({ length: count }, (_, n) => `- case ${n}: ${row(n)}\n`).join("")}`;
}

export function requestsFiles(count, url) {
  return {
    "yamlsuite.config.yml": `http: {base_url: "${url}"}\n`,
    "test_requests.yml": testFile(
      count,
      (n) => `{$http: /books/${n}, $expect: {status: 200, body: {id: ${n}, title: Flatland}}}`,
    ),
    "loop.mjs": `import assert from "node:assert/strict";
import { Agent, get } from "node:http";
const agent = new Agent({ keepAlive: true });
const send = (url) => new Promise((resolve, reject) => {
  get(url, { agent }, (response) => {
    let text = "";
    response.on("data", (chunk) => (text += chunk));
    response.on("end", () => resolve({ status: response.statusCode, body: JSON.parse(text) }));
  }).on("error", reject);
});
for (let n = 0; n < ${count}; n++)
  assert.deepEqual(await send("${url}/books/" + n), { status: 200, body: { id: n, title: "Flatland" } });
console.log("${count} passed");
`,
  };
}

/** Bodies of 2 kB, most of whose places are unchecked or checked by type, which is the most work for an audit. */
export function ordersFiles(count, url) {
  const body = (n) => `!like {id: ${n}, state: paid, items: !every [!like {sku: !any string, price: !any number}]}`;
  return {
    "yamlsuite.config.yml": `http: {base_url: "${url}"}\n`,
    "test_orders.yml": testFile(count, (n) => `{$http: /orders/${n}, $expect: {status: 200, body: ${body(n)}}}`),
  };
}

export function commandsFiles(count) {
  return {
    "test_commands.yml": testFile(count, (n) => `{$run: [echo, ${n}], $expect: {stdout: "${n}\\n"}}`),
    "loop.mjs": `import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
const run = promisify(execFile);
for (let n = 0; n < ${count}; n++) assert.equal((await run("echo", [String(n)])).stdout, n + "\\n");
console.log("${count} passed");
`,
  };
}
