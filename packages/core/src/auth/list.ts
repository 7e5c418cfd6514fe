import type { AuthDefinition } from "../definitions/auth.ts";
import { basic } from "./basic.ts";
import { bearer } from "./bearer.ts";

export const AUTH_SCHEMES: readonly AuthDefinition[] = [basic, bearer];
