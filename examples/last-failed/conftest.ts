import type { Config } from "yamlsuite";

/** A cached value lasts from one run to the next. */
export function reportHeader(config: Config): string {
  const runs = config.cache.get("example/runs", 0) + 1;
  config.cache.set("example/runs", runs);
  return `run number ${runs}`;
}
