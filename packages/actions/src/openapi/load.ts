import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileDigest } from "@yamlsuite/cache/internal";
import type { DocumentHost } from "../host.ts";
import type { Contract } from "./contract.ts";

export type { Contract };
export { nameOf as operationName } from "./contract.ts";

/** From the cache while its files are unchanged. Throws a `UsageError` at the line of whatever is wrong with it. */
export async function loadContract(file: string, { root, onFile, derivedStore }: DocumentHost): Promise<Contract> {
  const store = derivedStore<Contract>("openapi");
  const cached = store.get(file, "");
  const files = Object.entries(cached?.files ?? {}).map(([name, digest]) => ({ path: resolve(root, name), digest }));
  const missing = (cached?.missingFiles ?? []).map((name) => resolve(root, name));
  if (cached && files.every(({ path, digest }) => fileDigest(path) === digest) && !missing.some(existsSync)) {
    for (const path of [...files.map((each) => each.path), ...missing]) onFile(path);
    return cached;
  }
  const { readContract } = await import("./read-contract.ts");
  const contract = readContract(file, root, onFile);
  store.set(file, "", contract);
  return contract;
}
