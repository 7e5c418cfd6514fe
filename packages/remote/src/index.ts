export { serveQueue } from "./queue/serve.ts";
export { remoteTargets } from "./remote-targets.ts";
