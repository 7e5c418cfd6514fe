// What drivers are given and give back, and what reports show of that.
export type { CallAction } from "../actions/call/definition.ts";
export type { HttpAction, HttpResult, MultipartPart, Pem, RequestBody } from "../actions/http/model.ts";
export type { BuiltInAction } from "../actions/list.ts";
export type { RunAction, RunResult } from "../actions/run/model.ts";
export { basicAuthorization } from "../auth/basic.ts";
export type { Action, ActionOutcome, Contract, Content, Perform } from "../model/action.ts";
export type { Exchange, HttpTrip, Pairs, Section } from "../model/exchange.ts";
export { sectionsOf } from "../steps/shown-trace.ts";
export { NotJson, parseExactly, stringifyExactly } from "../values/exact-json.ts";
