// The messages between the controller and an agent.
import { expect, test } from "vitest";
import { NODE, suite } from "../support/project.ts";
import { sshd } from "./support.ts";

test.each(["popen", "ssh"])("Unicode's line separators cross a %s connection in both directions", async (kind) => {
  const text = "a\u2028b\u2029c\u0085d";
  const p = suite({ t: "console.log(process.env.TEXT); throw new Error(process.env.TEXT)" });
  const parts = `//node=${NODE}//env:TEXT=${text}`;
  const args = kind === "ssh" ? (await sshd()).args(`ssh=one${parts}`) : ["--tx", `popen${parts}`];
  expect((await p.run(args)).byTitle.t).toMatchObject({
    outcome: "failed",
    message: expect.stringContaining(text),
    stdout: `${text}\n`,
  });
});

test("a message that is damaged on its way is an error, not a wait", async () => {
  const login = `case $SSH_ORIGINAL_COMMAND in *agent.cjs*)
    eval "$SSH_ORIGINAL_COMMAND" | sed -u 's/"outcome"/noise&/'; exit;;
  esac`;
  const { code, outcomes, all } = await suite({ t: "" }).run((await sshd({ login })).args("ssh=one"));
  expect([code, outcomes, all]).toEqual([1, { t: "error" }, expect.stringContaining("a message arrived damaged")]);
});
