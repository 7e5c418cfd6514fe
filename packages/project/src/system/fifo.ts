/** A queue whose `shift` stays cheap however long it grows. */
export class Fifo<T> {
  #items: T[] = [];
  #head = 0;

  get length(): number {
    return this.#items.length - this.#head;
  }

  peek(): T | undefined {
    return this.#items[this.#head];
  }

  push(items: readonly T[]): void {
    for (const item of items) this.#items.push(item);
  }

  unshift(items: readonly T[]): void {
    this.#items = [...items, ...this.#items.slice(this.#head)];
    this.#head = 0;
  }

  shift(): T | undefined {
    if (this.length === 0) return undefined;
    const item = this.#items[this.#head++];
    if (this.#head > 1024 && this.#head > this.length) this.unshift([]);
    return item;
  }

  /** Removes and returns the last `count` items. */
  takeLast(count: number): T[] {
    return this.#items.splice(this.#items.length - Math.min(count, this.length));
  }
}
