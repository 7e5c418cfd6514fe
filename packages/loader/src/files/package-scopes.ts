import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { statOf } from "./paths.ts";

export type Format = "module" | "commonjs";

export interface PackageScope {
  type?: Format;
  version?: string;
}

function readScope(manifest: string): PackageScope {
  try {
    const { type, version } = JSON.parse(readFileSync(manifest, "utf8").trim());
    return { type: type === "module" || type === "commonjs" ? type : undefined, version };
  } catch {
    // Node reports a broken package.json itself.
    return {};
  }
}

/** What the nearest package.json says of the files in a folder. */
export class PackageScopes {
  readonly #known = new Map<string, PackageScope>();

  of(folder: string): PackageScope {
    let scope = this.#known.get(folder);
    if (!scope) this.#known.set(folder, (scope = this.#find(folder)));
    return scope;
  }

  #find(folder: string): PackageScope {
    if (basename(folder) === "node_modules") return {};
    const manifest = join(folder, "package.json");
    if (statOf(manifest)) return readScope(manifest);
    return dirname(folder) === folder ? {} : this.of(dirname(folder));
  }
}
