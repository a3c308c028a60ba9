import { groupBy } from "../../db/model/groups.ts";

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
