/** Union-find over strings. */
export class DisjointSets {
  readonly #above = new Map<string, string>();

  find(key: string): string {
    let root = key;
    for (let next; (next = this.#above.get(root)) !== undefined;) root = next;
    for (let step = key; step !== root;) {
      const next = this.#above.get(step) as string;
      this.#above.set(step, root);
      step = next;
    }
    return root;
  }

  /** False if the two were in one set already. */
  join(a: string, b: string): boolean {
    const [rootA, rootB] = [this.find(a), this.find(b)];
    if (rootA !== rootB) this.#above.set(rootA, rootB);
    return rootA !== rootB;
  }

  group<Value>(values: Value[], keyOf: (value: Value) => string): Value[][] {
    return [...groupBy(values, (value) => this.find(keyOf(value))).values()];
  }
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Value>(values: Value[], keyOf: (value: Value) => string): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}
