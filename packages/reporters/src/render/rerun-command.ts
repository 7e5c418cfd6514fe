import { testId } from "@yamlsuite/core/model";
import { pasteableLine } from "./shell-words.ts";
import type { View } from "./view.ts";

export function rerunCommand(
  { file, title }: { file: string; title: string },
  args: readonly string[],
  view: View,
): string {
  const id = testId({ file: view.path(file).replace(/^-/, "./-"), name: title });
  return `npx yamlsuite run ${pasteableLine([id, ...args])}`;
}
