// Installs and builds with the pinned pnpm, so that a fresh clone needs only Node and npm.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

// The npm that calls this script exports its own flags (--global, --dry-run), which must not reach the install.
const inherited = /^npm_config_(global|prefix|local_prefix|dry_run|json|omit|production|workspaces?)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

function pnpm(words) {
  const { status } = spawnSync(`npx --yes ${packageManager} ${words}`, {
    cwd: fileURLToPath(root),
    env: { ...env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
    shell: true,
    // Standard output belongs to the caller: `npm pack` prints the tarball's name there.
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

// This file is also the `prepare` script, which an install with scripts would start again.
pnpm("install --frozen-lockfile --ignore-scripts --prod=false");
pnpm("exec turbo run build --output-logs=errors-only");
