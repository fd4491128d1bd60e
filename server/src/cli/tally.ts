/** Counts names. */
export class Tally {
  private readonly byName = new Map<string, number>();

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  add(name: string): void {
    this.byName.set(name, (this.byName.get(name) ?? 0) + 1);
  }

  /** The commonest first. */
  ranked(): [name: string, count: number][] {
    return [...this.byName].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  }

  counts(): Record<string, number> {
    return Object.fromEntries(this.ranked());
  }
}
