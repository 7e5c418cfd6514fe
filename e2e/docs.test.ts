import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { BOOKSHOP } from "./support/bookshop.mjs";
import { NODE, REPO, project, start, until } from "./support/project.ts";
import { freePort } from "./support/servers.mjs";

const read = (file) => readFileSync(join(REPO, file), "utf8");
const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`(?:${language})\\n([^]*?)^\`\`\``, "gm"))].map(([, block]) => block);
const PAGES = readdirSync(join(REPO, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

/** A block that starts with a file's name in a comment is that file. */
const nameOf = (block) => /^(?:#|\/\/) (\S+)\n/.exec(block)?.[1];
const filesOf = (blocks) => Object.fromEntries(blocks.map((block) => [nameOf(block), block]));

test("the README's first test gives the report that it shows, and --update mends it", async () => {
  const port = await freePort();
  const [opening] = read("README.md").replaceAll("3000", port).split("## Handlers");
  const p = project({ ...filesOf(blocksOf(opening, "yaml")), "server.mjs": BOOKSHOP["server.mjs"] });
  start(NODE, ["server.mjs"], { cwd: p.root, env: { PORT: port } });
  await until(async () => (await fetch(`http://127.0.0.1:${port}/books`)).text());

  const { code, stdout } = await p.cli(["run", "--tb", "short"]);
  expect([code, stdout]).toEqual([1, expect.stringContaining(blocksOf(opening, "text")[0])]);

  const updated = p.read("test_books.yml").replace(/7\.5 } }\n$/, "8 } }\n");
  expect([(await p.cli(["run", "--update"])).code, p.read("test_books.yml")]).toEqual([0, updated]);
});

test("the README's handler passes", async () => {
  const [, section] = read("README.md").split("## Handlers");
  const { report } = await project(filesOf(blocksOf(section, "yaml|ts"))).run();
  expect(report).toMatchObject({ exitCode: 0, summary: { passed: 2 }, warnings: [] });
});

test("the code tests page's example passes", async () => {
  expect((await project({ "test_a.ts": blocksOf(read("docs/code-tests.md"), "ts")[0] }).run()).report).toMatchObject({
    exitCode: 0,
    summary: { passed: 5 },
  });
});

/**
 * Follows a guide from an empty folder. The comment after a command, and a text block, are part of its output. A diff is
 * what it has changed. Any other block is a file; where the format has no comments, the sentence before it ends in its name.
 */
test.each([
  ["guide-api.md", 11],
  ["guide-cli.md", 6],
  ["guide-function.md", 3],
  ["guide-data.md", 4],
  ["plugins.md", 1],
  ["pytest-automation.md", 4],
])("%s works as it is written", async (page, commandCount) => {
  const port = await freePort();
  const text = read(`docs/${page}`).replaceAll("3000", port);
  const p = project();
  let [lastFile, lastOutput, commands] = ["", "", 0];
  async function follow(line) {
    const [, program, words, shown] = /^(npx yamlsuite|node) (.*?) +# (.*)$/.exec(line);
    const args = words.replaceAll('"', "").split(" ");
    commands++;
    if (program === "node") {
      const { output } = start(NODE, args, { cwd: p.root });
      return until(() => expect(output.stdout).toContain(shown));
    }
    const { code, all } = await p.cli(args);
    lastOutput = all;
    expect([line, all, code]).toEqual([line, expect.stringContaining(shown), shown.includes("failed") ? 1 : 0]);
  }
  for (const [, namedBefore, language, block] of text.matchAll(/(?:`(\S+)`:\n\n)?^```(\w+)\n([^]*?)^```/gm)) {
    const lines = block.trimEnd().split("\n");
    if (language === "sh") for (const line of lines) await follow(line);
    else if (language === "text") expect(lastOutput).toContain(block);
    else if (language === "diff") {
      const changed = lines.filter((line) => !line.startsWith("-")).map((line) => line.slice(1));
      expect(p.read(lastFile)).toContain(changed.join("\n"));
    } else {
      lastFile = nameOf(block) ?? namedBefore;
      p.write({ [lastFile]: block });
    }
  }
  expect(commands).toBe(commandCount);
});

test("the steps page's examples pass, against the guide's server", async () => {
  const { report } = await project({
    ...filesOf(blocksOf(read("docs/steps.md"), "yaml")),
    "server.mjs": blocksOf(read("docs/guide-api.md"), "js")[0],
    "slug.ts": 'export const slugify = (title: string) => title.toLowerCase().replace(" ", "-");',
  }).run();
  expect(report).toMatchObject({ exitCode: 0, summary: { passed: 4 }, warnings: [] });
});

test("every command, flag and setting of the help is in the reference", async () => {
  const { stdout } = await project().cli(["--help"]);
  const flags = [...stdout.matchAll(/^ {2}(-\S+(?: -\S+)*)/gm)].flatMap(([, names]) => names.split(", "));
  const commands = /Commands:\n([^]*?)\n\n/
    .exec(stdout)[1]
    .match(/(?<=^ {2})[a-z-]+/gm)
    .map((name) => `yamlsuite ${name}`);
  const settings = stdout.split("Settings in the config:")[1].match(/(?<=^ {2})\w+/gm);
  const missing = (names, page) => names.filter((name) => !new RegExp(`\`${name}[\` ]`).test(read(page)));
  expect([flags.length > 70, commands.length, settings.length]).toEqual([true, 9, 17]);
  expect([
    ...missing([...flags, ...commands], "docs/command-line.md"),
    ...missing(settings, "docs/projects.md"),
  ]).toEqual([]);
});

test("every page is in the README, and every link leads somewhere", () => {
  expect(PAGES.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
  const anchorsOf = (page) =>
    read(page)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const broken = ["README.md", "CONTRIBUTING.md", ...PAGES].flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)]
      .map(([link, file, anchor]) => ({ page, link, anchor, target: file ? join(dirname(page), file) : page }))
      .filter(
        ({ target, anchor }) => !existsSync(join(REPO, target)) || (anchor && !anchorsOf(target).includes(anchor)),
      ),
  );
  expect(broken).toEqual([]);
});
