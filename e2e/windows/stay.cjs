// A program that runs until it is ended. Its connection to the test shows whether it still does.
const { appendFileSync, readFileSync } = require("node:fs");
const { connect } = require("node:net");

const { ENDED_TREES, ANCESTORS, LOG, WATCHER_PORT } = process.env;

// See wine-gaps.cjs. An earlier entry is about another process that had the same id.
const earlier = ENDED_TREES ? readFileSync(ENDED_TREES, "utf8").length : 0;
if (ENDED_TREES) {
  setInterval(() => {
    const ended = readFileSync(ENDED_TREES, "utf8").slice(earlier).split("\n").slice(0, -1);
    if (ended.some((pid) => ANCESTORS.split(" ").includes(pid))) process.exit(1);
  }, 50);
}

connect(Number(WATCHER_PORT), "127.0.0.1")
  .on("data", () => {
    if (earlier === 0) appendFileSync(LOG, "started before any tree was ended\n");
    console.log("staying");
  })
  .on("close", () => process.exit(1));
