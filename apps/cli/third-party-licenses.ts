import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
}

/** Ships the licence of every package whose code is in a bundle. */
export function thirdPartyLicenses(): Rolldown.Plugin {
  return {
    name: "third-party-licenses",
    generateBundle({ format }, bundle) {
      const ids = Object.values(bundle).flatMap((output) =>
        output.type === "chunk" && !output.fileName.includes(".d.") ? output.moduleIds : [],
      );
      const folders = new Set(
        ids.flatMap((id) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
      );
      const source = [...folders]
        .map(noticeOf)
        .toSorted()
        .join(`\n${"-".repeat(80)}\n\n`);
      if (source) this.emitFile({ type: "asset", fileName: `THIRD-PARTY-LICENSES.${format}.txt`, source });
    },
  };
}
