// Every test of commands again, as on a machine whose Perl cannot run the spawner.
import { expect, test, vi } from "vitest";
import "./run.test.ts";
import { NOT_POSIX, project, resultOf } from "./support.ts";

vi.mock("../src/process/spawner.pl", () => ({ default: "use No::Such::Module;" }));

test.skipIf(NOT_POSIX)("Node itself starts the commands", async () => {
  expect((await resultOf(project().run("echo $PPID"))).stdout).toBe(`${process.pid}\n`);
});
