// What the file that genscript writes runs, once it has unpacked the bundles.
import { loadMain } from "../base/bundle.ts";

void loadMain().main(process.argv.slice(2), { interactive: false });
