export const SLIP_RATES_PATH = 'spelling/slips.tsv';

/**
 * How often authors wrote one thing and later corrected it to another, as -ln P(written | meant).
 * Each line holds what was written, what was meant and the cost. Either word may be empty.
 */
export class SlipRates {
  private readonly byWritten = new Map<string, Map<string, number>>();

  constructor(table: string) {
    for (const line of table.split('\n').filter(Boolean)) {
      const [written, meant, cost] = line.split('\t');
      this.byWritten.set(written, (this.byWritten.get(written) ?? new Map()).set(meant, Number(cost)));
    }
  }

  written(): Iterable<string> {
    return this.byWritten.keys();
  }

  meaningsOf(written: string): Iterable<[meant: string, cost: number]> {
    return this.byWritten.get(written) ?? [];
  }

  cost(written: string, meant: string): number | undefined {
    return this.byWritten.get(written)?.get(meant);
  }
}
