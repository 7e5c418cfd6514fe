// The built-in settings that shape how a project is opened.
import { UsageError, type Setting } from "@yamlsuite/core/model";
import { relativeTo, statOf } from "@yamlsuite/project/files";
import { BUILT_IN_SETTINGS, settingValue } from "@yamlsuite/project/options";
import { globMatcher } from "../search/ignore.ts";
import { skipsByDefault, type FolderFilter } from "../search/walk.ts";

export class ProjectSettings {
  readonly #settings: readonly Setting[];
  readonly #root: string;

  constructor(settings: readonly Setting[], root: string) {
    this.#settings = settings;
    this.#root = root;
  }

  list(name: "addargs" | "addopts" | "plugins" | "testpaths" | "norecursedirs"): string[] {
    return this.#value(name) as string[];
  }

  get addedArgs(): string[] {
    return [...this.list("addargs"), ...this.list("addopts")];
  }

  /** Runs `read`, and points a usage error from it at the first of these settings that the config has. */
  async blaming<T>(names: string[], read: () => T | Promise<T>): Promise<T> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof UsageError) || error.details.file !== undefined) throw error;
      const at = this.#settings.find(({ name }) => names.includes(name))?.at;
      throw new UsageError(error.message, { ...at, hint: error.details.hint });
    }
  }

  checkMinVersion(version: string): Promise<void> {
    return this.blaming(["minversion"], async () => {
      const wanted = this.#value("minversion") as string | undefined;
      if (wanted === undefined) return;
      const { isAtLeast } = await import("@yamlsuite/project/versions");
      if (isAtLeast(version, wanted)) return;
      throw new UsageError(`This project needs yamlsuite ${wanted} or later, but this is ${version}.`, {
        hint: "Upgrade yamlsuite.",
      });
    });
  }

  testPaths(): Promise<string[]> {
    return this.blaming(["testpaths"], () => {
      const paths = this.list("testpaths");
      const missing = paths.find((path) => !statOf(path));
      if (missing === undefined) return paths;
      const hint = "Paths are relative to the config, and are not globs.";
      throw new UsageError(`The test path ${relativeTo(this.#root, missing)} does not exist.`, { hint });
    });
  }

  async folderFilter(): Promise<FolderFilter> {
    if (!this.#settings.some(({ name }) => name === "norecursedirs")) return skipsByDefault;
    const matches = await globMatcher(this.list("norecursedirs"));
    return (name, path) => matches(name) || matches(relativeTo(this.#root, path));
  }

  #value(name: string): unknown {
    return settingValue(
      BUILT_IN_SETTINGS.find((setting) => setting.name === name)!,
      this.#settings,
      this.#root,
    );
  }
}
