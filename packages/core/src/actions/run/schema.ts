// The editor's schemas of what a command and a service have in common.
import { mapping, orTagged, text } from "../../definitions/editor-schema.ts";
import type { Data } from "../../model/test-case.ts";

export function commandSchemas(): Record<"args" | "shell" | "stdin" | "env" | "cwd", Data> {
  return {
    args: orTagged({ type: ["array", "null"] }, "A list of words, or a line to split. It runs with no shell"),
    shell: text("A line for the system's shell"),
    stdin: text("Its input, as text or !!binary"),
    env: mapping("Variables to add; null removes one"),
    cwd: text("The folder to run in"),
  };
}
