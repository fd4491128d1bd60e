import { NO_VERTEX } from './forest';
import { withRoom } from './growth';

/** Each node's unfinished items, in one linked list (a *group*) for each symbol that they await. */
export class WaitingItems {
  /** Node n's groups run from `groupsStart[n]` to `groupsStart[n + 1]`. */
  groupsStart = new Int32Array(64);
  groupSymbol = new Int32Array(256);
  groupHead = new Int32Array(256);
  /** By vertex. */
  nextInGroup = new Int32Array(256);
  /** By symbol: its group, if that lies in the node being built. */
  private readonly latestGroup: Int32Array;

  constructor(symbolCount: number) {
    this.latestGroup = new Int32Array(symbolCount);
  }

  begin(node: number, vertexCount: number): void {
    this.groupsStart = withRoom(this.groupsStart, node + 2);
    this.groupsStart[node + 1] = this.groupsStart[node];
    this.nextInGroup = withRoom(this.nextInGroup, vertexCount);
  }

  add(node: number, symbol: number, item: number): void {
    let group = this.latestGroup[symbol];
    if (group < this.groupsStart[node] || group >= this.groupsStart[node + 1] || this.groupSymbol[group] !== symbol) {
      group = this.latestGroup[symbol] = this.groupsStart[node + 1]++;
      if (group === this.groupSymbol.length) {
        this.groupSymbol = withRoom(this.groupSymbol, group + 1);
        this.groupHead = withRoom(this.groupHead, group + 1);
      }
      this.groupSymbol[group] = symbol;
      this.groupHead[group] = NO_VERTEX;
    }
    this.nextInGroup[item] = this.groupHead[group];
    this.groupHead[group] = item;
  }

  first(node: number, symbol: number): number {
    const { groupSymbol } = this;
    for (let group = this.groupsStart[node], end = this.groupsStart[node + 1]; group < end; group++) {
      if (groupSymbol[group] === symbol) return this.groupHead[group];
    }
    return NO_VERTEX;
  }
}
