import { skip, sysexec, type FixtureDefinitions, type OptionParser } from "yamlsuite";

export interface Accept {
  /** Runs a Node script in the test's own folder, and resolves to what it printed. */
  run(script: string): Promise<string>;
}

declare module "yamlsuite" {
  interface Fixtures {
    accept: Accept;
  }
}

export function addOptions(parser: OptionParser): void {
  parser.addOption(["--acceptance", "-A"], { type: "boolean", help: "Run the slow acceptance tests" });
}

export const fixtures: FixtureDefinitions = {
  async accept({ config, tmpPath, monkeypatch }, use) {
    if (!config.getOption("-A")) skip("pass -A to run acceptance tests");
    monkeypatch.chdir(tmpPath);
    await use({ run: (script) => sysexec(process.execPath, "-e", script) });
  },
};
