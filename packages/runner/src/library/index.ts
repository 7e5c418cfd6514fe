export type * from "../plugins/public-types.ts";
export { cmdexec, sysexec, sysfind } from "./commands.ts";
export { importOrSkip } from "./import-or-skip.ts";
export { mark, type MarkOptions } from "./mark.ts";
export { deprecatedCall, raises } from "./raises.ts";
export { std } from "./std.ts";
