export { cmdexec, sysexec, sysfind } from "./commands.ts";
export { wasExpected } from "./expected-errors.ts";
export { importOrSkip } from "./import-or-skip.ts";
export { mark, marksOf, unwrap, type MarkOptions } from "./mark.ts";
export { deprecatedCall, raises } from "./raises.ts";
export { std } from "./std.ts";
export { defineAction, defineAuth, defineMatcher, defineTag, type Definition } from "../definitions/define.ts";
