// Collects another shape of YAML: each top-level key of a *.spec.yml is a test that its names equal their values.
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type { CustomItem } from "yamlsuite";

class SpecMismatch extends Error {}

export function collectFile(path: string): CustomItem[] | undefined {
  if (!path.endsWith(".spec.yml")) return undefined;
  const text = readFileSync(path, "utf8");
  const specs: Record<string, Record<string, string>> = parse(text);
  return Object.entries(specs).map(([name, spec]) => ({
    name,
    line: text.split("\n").findIndex((line) => line.startsWith(`${name}:`)) + 1,
    description: `use case: ${name}`,
    run() {
      for (const [key, value] of Object.entries(spec))
        if (key !== value) throw new SpecMismatch(`"${key}" is "${value}"`);
    },
    reprFailure: (error) =>
      error instanceof SpecMismatch ? `The use case ${name} failed: ${error.message}.` : undefined,
  }));
}
