import { call } from "./call/definition.ts";
import { http } from "./http/definition.ts";
import { run } from "./run/definition.ts";

/** Each needs a driver in `packages/actions/src/perform/drivers.ts`, and the compiler says so if one is missing. */
export const ACTIONS = [http, run, call] as const;

export type BuiltInAction = ReturnType<(typeof ACTIONS)[number]["read"]>;
