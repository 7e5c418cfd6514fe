import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";
import { EXIT, UsageError } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import { statOf } from "@yamlsuite/project/files";
import { dir, version } from "../base/bundle.ts";
import { stdout } from "../base/output.ts";

const HEADER = "#!/usr/bin/env node\n// Written by yamlsuite genscript.";

/** It uses only `import()`, and so runs as CommonJS or ESM under any name. */
function script(payload: string): string {
  return `${HEADER} It holds yamlsuite ${version} and the licences of the code bundled in it,
// unpacks them into a private temporary folder, and takes the same arguments as the yamlsuite command.
const payload = "${payload}";
(async () => {
  const [fs, os, path, url, zlib] = await Promise.all(["fs", "os", "path", "url", "zlib"].map((name) => import("node:" + name)));
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "yamlsuite-script-"));
  process.on("exit", () => fs.rmSync(dir, { recursive: true, force: true }));
  const files = JSON.parse(zlib.brotliDecompressSync(Buffer.from(payload, "base64")));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(dir, name), text);
  await import(url.pathToFileURL(path.join(dir, "script.cjs")));
})();
`;
}

export function genscript(name: string, cwd: string): number {
  const path = resolve(cwd, name);
  const existing = statOf(path);
  if (existing && !(existing.isFile() && (existing.size === 0 || readFileSync(path, "utf8").startsWith(HEADER)))) {
    throw new UsageError(`${name} exists, and genscript did not write it.`, {
      hint: "Choose another name, or remove it.",
    });
  }
  const files = readdirSync(dir)
    .filter((file) => /\.([cm]js|txt)$/.test(file))
    .map((file) => [file, readFileSync(join(dir, file), "utf8")]);
  const payload = brotliCompressSync(JSON.stringify(Object.fromEntries(files)), {
    params: { [constants.BROTLI_PARAM_QUALITY]: 6 },
  });
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, script(payload.toString("base64")), { mode: 0o755 });
  } catch (error) {
    throw new UsageError(`Cannot write ${name}: ${messageOf(error)}`, { hint: "Choose another path." });
  }
  stdout.write(`Wrote ${name}. Run a suite with: node ${name} [paths or ids]\n`);
  return EXIT.passed;
}
