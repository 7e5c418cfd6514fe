/** Hands out each name once: a repeat becomes `name (2)`, `name (3)`. */
export class UniqueNames {
  readonly #uses = new Map<string, number>();

  claim(name: string): string {
    let uses = this.#uses.get(name);
    if (uses === undefined) {
      this.#uses.set(name, 1);
      return name;
    }
    let unique: string;
    do unique = `${name} (${++uses})`;
    while (this.#uses.has(unique));
    this.#uses.set(name, uses).set(unique, 1);
    return unique;
  }
}
