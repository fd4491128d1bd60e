import type { TokenArc, Forest } from './forest';

/** Finds or creates the vertices of the node being built, by open addressing. */
export class VertexIndex {
  private slots = new Int32Array(256);
  /** A slot is in use only if its stamp is the current one, which clears the table at no cost. */
  private stamps = new Int32Array(256);
  private stamp = 0;
  private firstVertex = 0;
  private node = 0;

  constructor(private readonly forest: Forest<TokenArc>) {}

  begin(node: number): void {
    this.node = node;
    this.firstVertex = this.forest.vertexCount;
    if (++this.stamp === 2 ** 31 - 1) {
      this.stamps.fill(0);
      this.stamp = 1;
    }
  }

  vertex(state: number, origin: number, features: number): number {
    const slot = this.slotOf(state, origin, features);
    if (this.stamps[slot] === this.stamp) return this.slots[slot];
    const vertex = this.forest.addVertex(state, origin, this.node, features);
    this.slots[slot] = vertex;
    this.stamps[slot] = this.stamp;
    if (2 * (vertex - this.firstVertex) > this.slots.length) this.grow();
    return vertex;
  }

  private slotOf(state: number, origin: number, features: number): number {
    const { forest, slots, stamps, stamp } = this;
    const hash = Math.imul(Math.imul(state, 0x9e3779b1) ^ Math.imul(origin, 0x85ebca6b) ^ features, 0xc2b2ae35);
    const mask = slots.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (; stamps[slot] === stamp; slot = (slot + 1) & mask) {
      const vertex = slots[slot];
      if (forest.state[vertex] === state && forest.origin[vertex] === origin && forest.features[vertex] === features) {
        break;
      }
    }
    return slot;
  }

  private grow(): void {
    const { state, origin, features, vertexCount } = this.forest;
    this.slots = new Int32Array(this.slots.length * 4);
    this.stamps = new Int32Array(this.slots.length);
    for (let vertex = this.firstVertex; vertex < vertexCount; vertex++) {
      const slot = this.slotOf(state[vertex], origin[vertex], features[vertex]);
      this.slots[slot] = vertex;
      this.stamps[slot] = this.stamp;
    }
  }
}
