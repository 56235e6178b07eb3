/** A binary heap, which gives its greatest key first. */
export class Heap<K extends number | bigint> {
  readonly #keys: K[] = [];

  push(key: K): void {
    const keys = this.#keys;
    let at = keys.length;
    for (; at > 0 && keys[(at - 1) >> 1] < key; at = (at - 1) >> 1) keys[at] = keys[(at - 1) >> 1];
    keys[at] = key;
  }

  /** Removes the greatest key, if there is any. */
  pop(): K | undefined {
    const keys = this.#keys;
    const greatest = keys[0];
    const last = keys.pop()!;
    if (keys.length === 0) return last;
    let at = 0;
    for (let child = 1; child < keys.length; at = child, child = 2 * at + 1) {
      if (child + 1 < keys.length && keys[child + 1] > keys[child]) child++;
      if (keys[child] <= last) break;
      keys[at] = keys[child];
    }
    keys[at] = last;
    return greatest;
  }
}
