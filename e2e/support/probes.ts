// Many small projects in one run, each in a folder of its own, since every cold run has to load the compiler.
import { expect } from "vitest";
import { project } from "./project.ts";

export const ESM = { "package.json": '{ "type": "module" }' };
export const CJS = { "package.json": '{ "type": "commonjs" }' };
export const tsconfig = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });

/** A probe is `{files, code, value, gives}`: after `code`, the expression `value` must give `gives`. */
function filesOf({ files = {}, code = "", value, extension = "ts", commonJs = false }) {
  const test = `async () => console.log(JSON.stringify(await (${value})));`;
  const entry = `${code}\n${commonJs ? "exports.testProbe =" : "export const testProbe ="} ${test}\n`;
  return { "package.json": "{}", ...files, [`test_probe.${extension}`]: entry };
}

export async function expectProbes(probes, options?) {
  const folderOf = (name) => name.replace(/\W+/g, "-");
  const p = project({ "package.json": "{}" });
  for (const [name, probe] of Object.entries<any>(probes))
    p.write(
      Object.fromEntries(Object.entries(filesOf(probe)).map(([file, text]) => [`${folderOf(name)}/${file}`, text])),
    );
  const wanted = Object.fromEntries(Object.entries<any>(probes).map(([name, { gives }]) => [folderOf(name), gives]));

  for (const _ of ["cold", "warm"]) {
    const { report } = await p.run([], options);
    const given = Object.fromEntries([
      ...report.tests.map(({ file, outcome, stdout, message }) => [
        file.split("/")[0],
        outcome === "passed" ? JSON.parse(stdout) : message,
      ]),
      ...report.errors.map(({ testFile = "the run", message }) => [testFile.split("/")[0], message]),
    ]);
    expect(given).toEqual(wanted);
    expect([report.warnings, report.tests.flatMap(({ stderr }) => stderr ?? [])]).toEqual([[], []]);
  }
}
