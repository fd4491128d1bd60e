import { withRoom } from './growth';

/**
 * The constituents of one node that are still to be used: a binary heap with the shortest span first, and the cheapest
 * within a span. In that order no constituent can become cheaper after it has been used.
 */
export class Agenda {
  size = 0;
  /** The cost with which the last vertex popped was pushed. */
  poppedCost = 0;
  private vertices = new Int32Array(64);
  private origins = new Int32Array(64);
  private costs = new Float64Array(64);

  push(vertex: number, origin: number, cost: number): void {
    let hole = this.size++;
    if (hole === this.vertices.length) {
      this.vertices = withRoom(this.vertices, this.size);
      this.origins = withRoom(this.origins, this.size);
      this.costs = withRoom(this.costs, this.size);
    }
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!this.precedes(origin, cost, parent)) break;
      this.put(hole, this.vertices[parent], this.origins[parent], this.costs[parent]);
      hole = parent;
    }
    this.put(hole, vertex, origin, cost);
  }

  pop(): number {
    const { vertices, origins, costs } = this;
    const top = vertices[0];
    this.poppedCost = costs[0];
    const last = --this.size;
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && this.precedes(origins[child + 1], costs[child + 1], child)) child++;
      if (!this.precedes(origins[child], costs[child], last)) break;
      this.put(hole, vertices[child], origins[child], costs[child]);
      hole = child;
    }
    this.put(hole, vertices[last], origins[last], costs[last]);
    return top;
  }

  private precedes(origin: number, cost: number, index: number): boolean {
    return origin > this.origins[index] || (origin === this.origins[index] && cost < this.costs[index]);
  }

  private put(index: number, vertex: number, origin: number, cost: number): void {
    this.vertices[index] = vertex;
    this.origins[index] = origin;
    this.costs[index] = cost;
  }
}
