import { countBefore } from '../../../server/src/core/search';

/** Draws items in proportion to their weights. */
export class Urn<Item extends { readonly weight: number }> {
  readonly total: number;
  private readonly cumulative: number[];

  constructor(private readonly items: readonly Item[]) {
    let total = 0;
    this.cumulative = items.map(({ weight }) => (total += weight));
    this.total = total;
  }

  /** `chance` is uniform in [0, 1). */
  draw(chance: number): Item {
    return this.items[countBefore(this.cumulative, (sum) => sum <= chance * this.total)];
  }
}
