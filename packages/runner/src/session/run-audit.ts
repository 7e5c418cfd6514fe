// The session's side of `--audit`. Loaded only under that flag.
import { AuditTally, auditShortfall, readAuditSettings, type AuditSettings } from "@yamlsuite/core/audit-tally";
import type { CaseFindings } from "@yamlsuite/core/model";
import { builtInSettings } from "@yamlsuite/project/options";
import type { Project } from "../open/project.ts";
import type { RunState } from "../results/run-state.ts";

export class RunAudit {
  readonly #tally = new AuditTally();
  readonly #settings: AuditSettings;
  readonly #isShard: boolean;

  /** Throws a `UsageError` for a bad setting. */
  constructor({ config, configData }: Project) {
    const setting = builtInSettings(config, configData.settings).find(({ name }) => name === "audit");
    this.#settings = readAuditSettings(setting);
    this.#isShard = config.getOption("--shard") !== undefined;
  }

  add(findings: CaseFindings): void {
    this.#tally.add(findings);
  }

  /** A shard has seen only some of the cases, so `fail_under` waits for `merge-reports`. */
  finish(state: RunState): void {
    if (state.facts.aborted === "usage") return;
    const audit = this.#tally.result(this.#settings);
    // A worker may not have known a secret that another has saved.
    state.audit = state.masker?.record(audit) ?? audit;
    const shortfall = this.#isShard || state.halted.aborted ? undefined : auditShortfall(audit);
    if (shortfall) state.problem({ severity: "error", ...shortfall });
  }
}
