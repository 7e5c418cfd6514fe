export { FailureDescriber } from "./describer.ts";
