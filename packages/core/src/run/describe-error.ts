export { describeError } from "../failure/describe-error.ts";
