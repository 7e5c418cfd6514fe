import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UsageError, type Problem } from "@yamlsuite/core/model";
import { ancestors, isInstalled, relativeTo, statOf } from "@yamlsuite/project/files";
import { importPlugin, type Plugin, type PluginReference } from "@yamlsuite/project/plugins";
import type { Workspace } from "@yamlsuite/project/workspace";

const PREFIX = "yamlsuite-plugin-";

/** The `yamlsuite-plugin-*` dependencies of the nearest package.json. */
function installedPlugins(root: string): string[] {
  const manifest = ancestors(root)
    .map((folder) => join(folder, "package.json"))
    .find(statOf);
  try {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(manifest ?? "", "utf8").trim());
    return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => basename(name).startsWith(PREFIX));
  } catch {
    return [];
  }
}

/** Finds and imports plugins, each once, with the plugins that they ask for ahead of them. */
export class PluginLoader {
  readonly #workspace: Workspace;
  readonly #blocked: string[];
  readonly #warn: (problem: Problem) => void;
  readonly #seen = new Set<string>();

  constructor(workspace: Workspace, blocked: string[], warn: (problem: Problem) => void) {
    this.#workspace = workspace;
    this.#blocked = blocked;
    this.#warn = warn;
  }

  async installed(): Promise<Plugin[]> {
    const { root } = this.#workspace;
    return this.named(installedPlugins(root), [root], "package.json");
  }

  /** Each name is a package, with or without the usual prefix, or a path from one of the folders. */
  async named(names: readonly string[], folders: string[], origin: string): Promise<Plugin[]> {
    const plugins: Plugin[] = [];
    for (const name of names) {
      if (this.#isBlocked(name)) continue;
      const path = this.#find(name, folders);
      if (!path) {
        const hint = `Install it, or give a path such as ./plugins/${basename(name)}.ts. -p no:${name} runs without it.`;
        throw new UsageError(`Cannot find the plugin "${name}", which ${origin} asks for.`, { hint });
      }
      const file = relativeTo(this.#workspace.root, path);
      plugins.push(
        ...(await this.#load({ name: isInstalled(path) || basename(name).startsWith(PREFIX) ? name : file, file })),
      );
    }
    return plugins;
  }

  conftest(path: string): Promise<Plugin[]> {
    const { root } = this.#workspace;
    const file = relativeTo(root, path);
    return this.#load({ name: file, file, folder: relativeTo(root, dirname(path)) });
  }

  async #load(reference: PluginReference): Promise<Plugin[]> {
    if (this.#seen.has(reference.file) || this.#isBlocked(reference.file)) return [];
    this.#seen.add(reference.file);
    const plugin = await importPlugin(this.#workspace, reference, this.#warn);
    const { root } = this.#workspace;
    return [
      ...(await this.named(plugin.hooks.plugins ?? [], [dirname(resolve(root, reference.file)), root], plugin.name)),
      plugin,
    ];
  }

  #find(name: string, folders: string[]): string | undefined {
    for (const specifier of [PREFIX + name, name, `./${name}`]) {
      for (const folder of folders) {
        const path = this.#workspace.loader.find(specifier, join(folder, "conftest.ts"));
        if (path) return path;
      }
    }
    return undefined;
  }

  #isBlocked(name: string): boolean {
    const bare = name.replace(/^\.\//, "");
    const short = basename(name)
      .replace(PREFIX, "")
      .replace(/\.[cm]?[jt]s$/, "");
    return this.#blocked.some((blocked) => [bare, short, PREFIX + short].includes(blocked.replace(/^\.\//, "")));
  }
}
