/**
 * Keeps what was used lately. It holds two generations: when the young one has grown to `capacity` characters of keys,
 * the old one is forgotten.
 */
export class RecentCache<Value> {
  private young = new Map<string, Value>();
  private old = new Map<string, Value>();
  private size = 0;

  constructor(private readonly capacity: number) {}

  get(key: string, compute: () => Value): Value {
    let value = this.young.get(key);
    if (value !== undefined) return value;
    value = this.old.get(key) ?? compute();
    this.size += key.length;
    if (this.size > this.capacity) [this.old, this.young, this.size] = [this.young, new Map(), key.length];
    this.young.set(key, value);
    return value;
  }
}
