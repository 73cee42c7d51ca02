/** A map that forgets what was used longest ago, once its entries outweigh a limit. */
export class RecentMap<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; weight: number }>();
  private weight = 0;

  constructor(private readonly limit: number) {}

  /** Gives the key's value, and makes it where there is none. */
  obtain(key: Key, make: () => Value, weigh: (value: Value) => number = () => 1): Value {
    let entry = this.entries.get(key);
    if (entry) this.entries.delete(key);
    else {
      const value = make();
      entry = { value, weight: weigh(value) };
      this.weight += entry.weight;
    }
    this.entries.set(key, entry);
    if (this.weight > this.limit) this.forgetOldest();
    return entry.value;
  }

  private forgetOldest(): void {
    for (const [key, { weight }] of this.entries) {
      if (this.weight <= this.limit) return;
      this.entries.delete(key);
      this.weight -= weight;
    }
  }
}
