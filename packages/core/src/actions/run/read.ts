import type { Content } from "../../model/action.ts";
import type { RunAction } from "./model.ts";
import { BadValue } from "../../model/bad-value.ts";
import type { Template } from "../../model/template.ts";
import { isMapping, type Data } from "../../model/test-case.ts";
import { type DataPath } from "../../model/position.ts";
import type { NameScope } from "../../references/name-scope.ts";
import { entriesOf, memberOf } from "../../references/template-parts.ts";
import {
  PENDING,
  checkInsideFolder,
  contentAt,
  filled,
  isGiven,
  mappingAt,
  mustBe,
  oneOf,
  optional,
  textAt,
} from "../../definitions/arguments.ts";
import { splitLine } from "./split-line.ts";

export const RUN_KEYS = ["args", "shell", "stdin", "env", "cwd", "files"];

/** A `!fill` is split before its values go in. */
function filledArgs(written: Template, scope: NameScope | undefined, path: DataPath): unknown {
  const template = scope?.unfold(written) ?? written;
  if (template.kind !== "fill") return filled(template, scope);
  return splitLine(
    template.parts.map((part) => (typeof part === "string" ? part : { text: scope?.textOf(part) ?? "pending" })),
    path,
  );
}

function filledKeys(written: Template, scope: NameScope | undefined, path: DataPath): Data {
  const template = scope?.unfold(written) ?? written;
  const entries = entriesOf(template);
  const value = entries
    ? Object.fromEntries(
        entries.map(([key, item]) => [
          key,
          key === "args" ? filledArgs(item, scope, [...path, key]) : filled(item, scope),
        ]),
      )
    : filledArgs(template, scope, path);
  if (!isMapping(value)) return { args: value };
  if (isGiven(value.shell) && memberOf(written, "shell")?.kind !== "value") {
    const hint = "A value could change what the line does. Pass it in env, and write $NAME in the line.";
    throw new BadValue("shell takes no !fill or !ref.", hint, [...path, "shell"]);
  }
  if (path[0] === "$run" && Object.hasOwn(value, "timeout"))
    throw new BadValue('Unknown key "timeout" in $run.', "Write $timeout in the row.", [...path, "timeout"]);
  return mappingAt(value, path, RUN_KEYS);
}

function wordAt(value: unknown, path: DataPath): string {
  const word = textAt(value, path);
  if (word.includes("\0"))
    throw new BadValue("A command cannot be given a NUL character.", "Pass it in stdin or in a file.", path);
  return word;
}

function commandOf(keys: Data, path: DataPath): RunAction["command"] {
  const key = oneOf(keys, ["args", "shell"], path);
  const at = [...path, key ?? "args"];
  const value = keys[key ?? "args"];
  const missing = (): BadValue =>
    new BadValue("This command names no program.", "Write a line or a list of words, alone or under args.", at);
  if (key === undefined || (typeof value === "string" && value.trim() === "")) throw missing();
  if (key === "shell") return { shell: wordAt(value, at) };
  if (value === PENDING) return { args: ["pending"] };
  const words = typeof value === "string" ? splitLine([value], at) : value;
  if (!Array.isArray(words)) throw mustBe("a line or a list of words", value, at);
  const [program, ...rest] = words.map((word, position) => wordAt(word, [...at, position]));
  if (!program) throw missing();
  return { args: [program, ...rest] };
}

export function envAt(value: unknown, path: DataPath): RunAction["env"] {
  const entries = Object.entries(mappingAt(value, path)).map(([name, text]) => {
    if (!/^[^=\0]+$/.test(name))
      throw new BadValue(`"${name}" cannot name a variable.`, "Write NAME: value.", [...path, name]);
    return [name, text === null ? null : wordAt(text, [...path, name])];
  });
  return Object.fromEntries(entries);
}

function filesAt(value: unknown, path: DataPath): [string, Content][] {
  return Object.entries(mappingAt(value, path)).map(([name, content]) => {
    checkInsideFolder(name, [...path, name]);
    return [name, contentAt(content, [...path, name])];
  });
}

/** `folder` is the test file's, or the root for a service. */
export function runAction(template: Template, scope: NameScope | undefined, folder: string, path: DataPath): RunAction {
  const keys = filledKeys(template, scope, path);
  return {
    kind: "run",
    command: commandOf(keys, path),
    programFolder: folder,
    stdin: optional(keys, "stdin", path, contentAt),
    env: envAt(keys.env, [...path, "env"]),
    cwd: optional(keys, "cwd", path, wordAt),
    files: filesAt(keys.files, [...path, "files"]),
    wantedFiles: [],
  };
}
