import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { NODE, REPO, project, start, until } from "./support/project.ts";
import { freePort } from "./support/servers.mjs";

const read = (file) => readFileSync(join(REPO, file), "utf8");
const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`(?:${language})\\n([^]*?)^\`\`\``, "gm"))].map(([, block]) => block);
const PAGES = readdirSync(join(REPO, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

test("the README's quick start does what it shows", async () => {
  const readme = read("README.md");
  const p = project(
    Object.fromEntries(blocksOf(readme, "yaml|ts").map((block) => [/^(?:#|\/\/) (\S+)/.exec(block)[1], block])),
  );
  expect(await p.cli(["run"])).toMatchObject({ code: 1, stdout: expect.stringContaining(blocksOf(readme, "text")[0]) });
  const [removed, added] = blocksOf(readme, "diff")[0]
    .split("\n")
    .map((line) => line.slice(1));
  const updated = p.read("test_math.yml").replace(removed, () => added);
  expect([(await p.cli(["run", "--update"])).code, p.read("test_math.yml")]).toEqual([0, updated]);
});

test("the code tests page's example passes", async () => {
  expect((await project({ "test_a.ts": blocksOf(read("docs/code-tests.md"), "ts")[0] }).run()).report).toMatchObject({
    exitCode: 0,
    summary: { passed: 5 },
  });
});

/**
 * Follows a guide from an empty folder. A block that starts with a file's name in a comment is that file, a diff is what
 * the command before it has changed, and the comment after a command is part of its output.
 */
test.each([
  ["guide-api.md", 9],
  ["guide-cli.md", 6],
])("%s works as it is written", async (page, commandCount) => {
  const port = await freePort();
  const text = read(`docs/${page}`).replaceAll("3000", port);
  const p = project();
  let [lastFile, commands] = ["", 0];
  async function follow(line) {
    const [, program, words, shown] = /^(npx yamlsuite|node) (.*?) +# (.*)$/.exec(line);
    commands++;
    if (program === "node") {
      const { output } = start(NODE, words.split(" "), { cwd: p.root });
      return until(() => expect(output.stdout).toContain(shown));
    }
    const { code, all } = await p.cli(words.split(" "));
    expect([line, all, code]).toEqual([line, expect.stringContaining(shown), shown.includes("failed") ? 1 : 0]);
  }
  for (const [, language, block] of text.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    const lines = block.trimEnd().split("\n");
    if (language === "sh") for (const line of lines) await follow(line);
    else if (language === "diff") {
      const changed = lines.filter((line) => !line.startsWith("-")).map((line) => line.slice(1));
      expect(p.read(lastFile)).toContain(changed.join("\n"));
    } else {
      lastFile = /^(?:#|\/\/) (\S+)$/.exec(lines[0])[1];
      p.write({ [lastFile]: block });
    }
  }
  expect(commands).toBe(commandCount);
});

test("the steps page's examples pass, against the guide's server", async () => {
  const files = blocksOf(read("docs/steps.md"), "yaml").map((block) => [/^# (\S+)/.exec(block)[1], block]);
  const { report } = await project({
    ...Object.fromEntries(files),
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
  expect([flags.length > 70, commands.length, settings.length]).toEqual([true, 9, 16]);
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
