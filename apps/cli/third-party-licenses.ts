import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
}

/** Ships the licence of every package whose code is in a bundle. One instance serves all bundles. */
export function thirdPartyLicenses(): Rolldown.Plugin {
  const notices = new Set<string>();
  return {
    name: "third-party-licenses",
    writeBundle({ dir }, bundle) {
      const ids = Object.values(bundle).flatMap((output) =>
        output.type === "chunk" && !output.fileName.includes(".d.") ? output.moduleIds : [],
      );
      const folders = new Set(
        ids.flatMap((id) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
      );
      for (const folder of folders) notices.add(noticeOf(folder));
      writeFileSync(join(dir!, "THIRD-PARTY-LICENSES.txt"), [...notices].toSorted().join(`\n${"-".repeat(80)}\n\n`));
    },
  };
}
