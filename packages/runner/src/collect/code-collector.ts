import { isCodeTestName, isConftestName, isManagersName, isScriptName } from "@yamlsuite/project/files";
import type { CollectionWorker } from "../pool/collection-worker.ts";
import type { Collector } from "./collector.ts";
import type { Candidate } from "./find-files.ts";
import { CollectedItem } from "./item.ts";

function isCodeCandidate({ name, explicit }: Candidate): boolean {
  if (!explicit) return isCodeTestName(name);
  return isScriptName(name) && !isConftestName(name) && !isManagersName(name);
}

export function codeCollector(worker: CollectionWorker): Collector {
  return async (candidate) => {
    if (!isCodeCandidate(candidate)) return undefined;
    const { path, file } = candidate;
    const { tests, problems } = await worker.codeTests(file);
    const items = tests.map(({ name, line, marks, fixtures }) =>
      Object.assign(new CollectedItem(path, { kind: "code", file, line, name, title: name }, marks), { fixtures }),
    );
    return { items, problems };
  };
}
