import { expect, test } from "vitest";
import { NOTES_SERVICE, NOTES_SOURCE } from "../support/notes.ts";
import { NODE, isAlive, project, start } from "../support/project.ts";

test("the standalone script starts a service, sends requests and runs a TypeScript program", async () => {
  const p = project({
    "yamlsuite.config.yml": NOTES_SERVICE.replace("node server.cjs", "./serve.ts"),
    "server.cjs": NOTES_SOURCE,
    "serve.ts": `import { writeFileSync } from "node:fs";
      import { createNotesServer } from "./server.cjs";
      writeFileSync("pid", String(process.pid));
      createNotesServer().listen(process.env.PORT as string, "127.0.0.1");`,
    "x.ts": "enum Answer { Yes = 42 }\nconsole.log(Answer.Yes, process.argv[2]);",
    "test_a.yml": `tests:
- request:
    $steps:
    - {$http: /cookie/ann, $expect: {cookies: {who: ann}}}
    - {$http: /echo, $expect: {body: !at {$.headers.cookie: who=ann}}}
- command: {$run: ./x.ts word, $expect: {stdout: "42 word\\n"}}
- wrong: {$http: /notes/1}
`,
  });
  await p.cli(["genscript", "run.js"]);
  const { code, stdout } = await start(NODE, ["run.js", "--json", "-"], { cwd: p.root }).done;
  expect([code, isAlive(p.read("pid"))]).toEqual([1, false]);
  expect(JSON.parse(stdout).tests).toMatchObject([
    { outcome: "passed" },
    { outcome: "passed" },
    { outcome: "failed", message: expect.stringContaining("401") },
  ]);
});
