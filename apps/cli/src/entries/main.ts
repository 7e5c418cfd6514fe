// The controller's bundle.
import type { MainBundle } from "../base/bundle.ts";
import * as commands from "../commands/run.ts";
import * as dispatch from "../dispatch/main.ts";
import * as child from "../dispatch/serve-parent.ts";

export const main: MainBundle["main"] = dispatch.main;
export const serveParent: MainBundle["serveParent"] = child.serveParent;
export const runAsGuest: MainBundle["runAsGuest"] = commands.runAsGuest;
