import { basename, join, resolve } from "node:path";
import type { Problem, TestType } from "@yamlsuite/core/model";
import { didYouMean } from "@yamlsuite/core/text";
import { relativeTo } from "@yamlsuite/project/files";
import { problemInUserCode } from "@yamlsuite/project/plugins";
import type { WorkerSetup } from "@yamlsuite/project/protocol";
import type { Workspace } from "@yamlsuite/project/workspace";

export type HandlerFunction = (context: object) => unknown;

async function loadHandler(
  workspace: Workspace,
  setup: WorkerSetup,
  type: TestType,
): Promise<HandlerFunction | Problem> {
  const { root, loader, describer } = workspace;
  const refuse = (why: string, hint: string): Problem => ({
    severity: "error",
    file: setup.configFile && basename(setup.configFile),
    line: type.line,
    message: `The test type "${type.title}" has the method "${type.method}", but ${why}.`,
    hint,
  });

  const split = type.method.lastIndexOf("#");
  const name = type.method.slice(split + 1);
  let path = setup.managers && resolve(root, setup.managers);
  if (split > 0) {
    const specifier = type.method.slice(0, split);
    const importer = join(root, "yamlsuite.managers.ts");
    path = loader.find(specifier, importer) ?? loader.find(`./${specifier}`, importer);
    if (!path) return refuse(`${specifier} does not exist`, "The path is relative to the config.");
  }
  if (!path)
    return refuse(
      "there is no managers file",
      "Create yamlsuite.managers.ts beside the config, or write method: ./file.ts#name.",
    );

  const file = relativeTo(root, path);
  let exports: Record<string, unknown>;
  try {
    ({ exports } = await loader.import(path));
  } catch (error) {
    return problemInUserCode(`Cannot load ${file}`, file, error, describer);
  }
  const offered: Record<string, unknown> = { ...(typeof exports.default === "object" && exports.default), ...exports };
  const handler = Object.hasOwn(offered, name) ? offered[name] : undefined;
  if (typeof handler === "function") return handler as HandlerFunction;
  if (handler !== undefined) return refuse(`what ${file} exports by that name is not a function`, "Export a function.");
  return refuse(
    `${file} does not export it`,
    didYouMean(name, Object.keys(offered)) ?? `Add: export function ${name}({ testInfo }) { … }`,
  );
}

/** The handler of each test type, in order, or every reason why there is none. */
export async function loadHandlers(
  workspace: Workspace,
  setup: WorkerSetup,
): Promise<{ handlers: HandlerFunction[]; problems: Problem[] }> {
  const loaded: (HandlerFunction | Problem)[] = [];
  for (const type of setup.testTypes) loaded.push(await loadHandler(workspace, setup, type));
  return {
    handlers: loaded.filter((each) => typeof each === "function"),
    problems: loaded.filter((each) => typeof each !== "function"),
  };
}
