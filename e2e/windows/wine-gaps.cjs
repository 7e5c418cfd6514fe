// Preloaded into each Node under Wine. It stands in for two things that Windows has and Wine 8 lacks.
const childProcess = require("node:child_process");
const { appendFileSync } = require("node:fs");
const { Socket } = require("node:net");

// Under Wine, a socket that has asked for this cannot connect.
Socket.prototype.setKeepAlive = function () {
  return this;
};

// Wine's taskkill refuses /t. So it ends only the process that it is given, whose id is then noted in a file, and
// stay.cjs ends itself when that names one of its ancestors.
process.env.ANCESTORS = `${process.env.ANCESTORS ?? ""} ${process.ppid} ${process.pid}`;
const { spawnSync } = childProcess;
childProcess.spawnSync = (file, args, options) => {
  const endsTree = file.endsWith("taskkill.exe") && args.includes("/t");
  if (!endsTree) return spawnSync(file, args, options);
  if (process.env.TASKKILL_FAILS) return { status: 1 };
  const result = spawnSync(
    file,
    args.filter((word) => word !== "/t"),
    options,
  );
  if (result.status === 0) appendFileSync(process.env.ENDED_TREES, `${args[args.indexOf("/pid") + 1]}\n`);
  return result;
};
