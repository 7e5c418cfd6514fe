import { EXIT } from "@yamlsuite/core/model";
import { createView, safeLine } from "@yamlsuite/reporters";
import { openProject } from "@yamlsuite/runner";
import { stdout } from "../base/output.ts";
import { invocationOf } from "./invocation.ts";

export async function listFixtures(args: readonly string[], cwd: string): Promise<number> {
  const { fixtures, root, config } = await openProject(invocationOf(args, cwd));
  const { colors, path } = createView({ color: stdout.usesColor(config.getOption("--color")), root, cwd });
  fixtures.all.forEach(({ name, scope, auto, params, description, plugin }, at) => {
    if (plugin !== fixtures.all[at - 1]?.plugin)
      stdout.write(`${colors.bold(safeLine(plugin.name === plugin.file ? path(plugin.file) : plugin.name))}\n`);
    const facts = [`${scope} scope`, auto && "auto", params && `${params.length} params`].filter(Boolean).join(", ");
    stdout.write(`  ${colors.green(safeLine(name))} (${facts})${description ? `: ${safeLine(description)}` : ""}\n`);
  });
  return EXIT.passed;
}
