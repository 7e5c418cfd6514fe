import { mapData } from "@yamlsuite/core/model";
import { Masker } from "@yamlsuite/core/secrets";

/**
 * The values that the run's cases have saved as secrets. A worker masks each in its own case's failures and exchanges.
 * This masks them in what lies outside a case, such as a service's log, or was printed before they were known.
 */
export class SavedSecrets {
  readonly #all = new Set<string>();

  add(secrets: readonly string[]): void {
    for (const secret of secrets) this.#all.add(secret);
  }

  /**
   * `own` are looked for in every encoding. There may be thousands of others, so they are looked for that way only in a
   * record that also holds them as they are.
   */
  hide<Printed>(printed: Printed, own: readonly string[] = []): Printed {
    if (this.#all.size === 0 || !printed) return printed;
    const texts: string[] = [];
    mapData(printed, (leaf) => typeof leaf === "string" && texts.push(leaf));
    const whole = texts.join("\n");
    return new Masker([...own, ...[...this.#all].filter((secret) => whole.includes(secret))]).record(printed);
  }
}
