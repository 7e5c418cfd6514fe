// Node reads some environment variables only when it starts. Workers, commands and services start after the dotenv
// files have been read, but this process started before.
import type { Problem } from "@yamlsuite/core/model";
import { relativeTo } from "@yamlsuite/project/files";
import type { DotenvVariable } from "./dotenv.ts";

const ABOUT_AUTHORITIES = ["NODE_EXTRA_CA_CERTS", "NODE_USE_SYSTEM_CA", "SSL_CERT_FILE", "SSL_CERT_DIR"];
const READ_AT_START = [
  ...ABOUT_AUTHORITIES,
  "NODE_OPTIONS",
  "NODE_PATH",
  "NODE_DEBUG",
  "NODE_ICU_DATA",
  "NODE_NO_WARNINGS",
  "NODE_PENDING_DEPRECATION",
  "NODE_PRESERVE_SYMLINKS",
  "NODE_USE_ENV_PROXY",
  "OPENSSL_CONF",
  "UV_THREADPOOL_SIZE",
];

/** The config may be read again, and `process.env` then holds what the first reading has added. */
const VALUES_AT_START = new Map(READ_AT_START.map((name) => [name, process.env[name]]));

const USE_TLS_CA = "For $http, name the certificate file in tls.ca, under http: in the config.";

type Words = Pick<Problem, "message" | "hint">;

function whyIgnored({ name, value }: DotenvVariable, env: NodeJS.ProcessEnv, hasWorkers: boolean): Words | undefined {
  if (!VALUES_AT_START.has(name) || VALUES_AT_START.get(name) === value) return undefined;
  if (env[name] !== value) {
    // That the environment wins is the rule. But company machines set this one unasked, and it reads as if it added.
    if (name !== "NODE_EXTRA_CA_CERTS") return undefined;
    return { message: `${name} in this file is ignored, since the environment already sets it.`, hint: USE_TLS_CA };
  }
  if (hasWorkers) return undefined;
  const cure = "Set it before yamlsuite starts, or leave out -n 0.";
  return {
    message: `${name} in this file has no effect on tests under -n 0, since Node reads it only when it starts.`,
    hint: ABOUT_AUTHORITIES.includes(name) ? `${cure} ${USE_TLS_CA}` : cure,
  };
}

/** Warnings of such variables that will not reach the tests. `env` already holds what the dotenv files have added. */
export function startVariableWarnings(
  variables: DotenvVariable[],
  { root, env, hasWorkers }: { root: string; env: NodeJS.ProcessEnv; hasWorkers: boolean },
): Problem[] {
  return variables.flatMap((variable): Problem[] => {
    const words = whyIgnored(variable, env, hasWorkers);
    // No line is named, since a report would then show it, and its neighbours may hold secrets.
    return words ? [{ severity: "warning", file: relativeTo(root, variable.path), ...words }] : [];
  });
}
