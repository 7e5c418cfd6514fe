import { stringify } from "yaml";

/** Plain data as YAML text. */
export const writeYaml = stringify;
