#!/usr/bin/env node
import { startEarlyWorker } from "@yamlsuite/runner/spawn";
import { dir, loadMain } from "../base/bundle.ts";

const args = process.argv.slice(2);
// A guess, made before the rest is loaded. A worker that turns out not to be needed is killed.
const early = args[0] === "run" || !process.stdout.isTTY ? startEarlyWorker(dir) : undefined;
void loadMain().main(args, { interactive: true, early });
