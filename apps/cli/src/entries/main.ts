// The controller's bundle. The other entries load it by its path, so that they hold no copy of it.
export { runAsGuest } from "../commands/run.ts";
export { main } from "../main.ts";
export { serveParent } from "../serve-parent.ts";
