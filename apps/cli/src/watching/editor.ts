import { basename } from "node:path";
import crossSpawn from "cross-spawn";
import { split } from "shlex";
import { messageOf } from "@yamlsuite/core/text";
import { ignoringCtrlC } from "../base/lifetime.ts";

function positionArgs(editor: string, path: string, line: number): string[] {
  const name = basename(editor).replace(/\.(exe|cmd)$/i, "");
  if (/^(code|code-insiders|codium|cursor)$/.test(name)) return ["--goto", `${path}:${line}`];
  if (/^(subl|zed|hx|helix)$/.test(name)) return [`${path}:${line}`];
  if (/^(idea|webstorm|pycharm|mate|kate)$/.test(name)) return ["--line", String(line), path];
  return name === "notepad" ? [path] : [`+${line}`, path];
}

/** Blocks until the editor closes. Returns what went wrong, if anything. */
export function openInEditor(path: string, line: number): string | undefined {
  const setting = process.env.VISUAL || process.env.EDITOR;
  if (!setting?.trim()) return "Set $EDITOR to open files from here.";
  try {
    const [editor, ...args] = split(process.platform === "win32" ? setting.replaceAll("\\", "/") : setting) as [
      string,
      ...string[],
    ];
    const { error, status } = ignoringCtrlC(() =>
      crossSpawn.sync(editor, [...args, ...positionArgs(editor, path, line)], { stdio: "inherit" }),
    );
    if (error) throw error;
    return status ? `The editor "${setting}" exited with code ${status}.` : undefined;
  } catch (error) {
    return `Cannot start the editor "${setting}": ${messageOf(error)}`;
  }
}
