#!/usr/bin/env node
import { startWorkerEarly } from "@yamlsuite/runner/spawn";
import { dir } from "../build-info.ts";

const args = process.argv.slice(2);
// A guess, made before the rest is loaded. A worker that turns out not to be needed is killed.
if (args[0] === "run" || !process.stdout.isTTY) startWorkerEarly(dir);
void import("../main.ts").then(({ main }) => main(args, true));
