// A module that is found here but not on a host usually lies outside what was copied.
import type { Problem } from "@yamlsuite/core/model";
import type { FromWorker } from "@yamlsuite/project/protocol";

/** In yamlsuite's words, or in Node's. */
const MISSING_MODULE = /Cannot find (module |package |the plugin )?["']/;

function reportsMissingModule(message: FromWorker): boolean {
  if (message.type === "fatal") return message.problems.some((problem) => MISSING_MODULE.test(problem.message));
  if (message.type === "problem") return MISSING_MODULE.test(message.problem.message);
  if (message.type !== "result") return false;
  const { outcome, message: text = "" } = message.result;
  return (outcome === "failed" || outcome === "error") && MISSING_MODULE.test(text);
}

/** The messages, and a warning that points to `--rsyncdir` if one of them calls for it. */
export function withMissingModuleWarning(messages: FromWorker[], host: string): FromWorker[] {
  if (!messages.some(reportsMissingModule)) return messages;
  const problem: Problem = {
    severity: "warning",
    message: `A module is missing on ${host}. What is hoisted above the project, or linked from outside it, is not copied.`,
    hint: "Give --rsyncdir a folder that holds both the project and the module, such as the workspace's root. Links to it must be relative, and rsyncignore must not match it.",
  };
  return [...messages, { type: "problem", problem }];
}
