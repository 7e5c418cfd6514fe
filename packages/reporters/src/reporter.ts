import type { RunEvent } from "@yamlsuite/core/model";

export type Reporter = (event: RunEvent) => void;

/** Sends each event to every reporter. One that throws is dropped, and the others go on. */
export function combineReporters(
  reporters: Record<string, Reporter>,
  onError: (name: string, error: unknown) => void,
): Reporter {
  const active = new Map(Object.entries(reporters));
  return (event) =>
    active.forEach((report, name) => {
      try {
        report(event);
      } catch (error) {
        active.delete(name);
        onError(name, error);
      }
    });
}
