import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { FixtureDefinitions } from "yamlsuite";

export const fixtures: FixtureDefinitions = {
  // By naming itself it gets the outer `accept`, and adds to its set-up.
  async accept({ accept, tmpPath }, use) {
    mkdirSync(join(tmpPath, "special"));
    await use(accept);
  },
};
