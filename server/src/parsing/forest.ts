import type { Production } from './grammar';
import { withRoom } from './growth';
import type { ParseTables } from './tables';

/** An arc of the lattice being parsed. It belongs to the node that it leads to. */
export interface TokenArc {
  readonly from: number;
  /** A terminal, or `ANY_TERMINAL`. */
  readonly terminal: number;
  /** With `ANY_TERMINAL`: the one terminal that it does not match. */
  readonly except?: number;
  readonly cost: number;
  readonly features?: number;
}

export const ANY_TERMINAL = -1;
export const NO_VERTEX = -1;
const NO_LINK = -1;

/** One way to derive a vertex: its production's earlier children, then one more. Children that it passes over are empty. */
export interface Link<A extends TokenArc> {
  readonly production: Production;
  /** Of the child in the production's right side. */
  readonly position: number;
  readonly previous: number;
  /** `NO_VERTEX` where the child is a terminal, read from `arc`. */
  readonly child: number;
  readonly arc?: A;
  readonly terminal?: number;
  /** What the link adds to the costs of `previous` and `child`. */
  readonly weight: number;
}

const INITIAL_ROOM = 256;

/**
 * The shared packed forest, in parallel arrays. A vertex is an item (its state is a dot) or a finished constituent
 * (its state is `~symbol`). Its links form a list, cheapest first and otherwise unordered.
 * Unary and nullable productions can make it cyclic, but never along first links.
 */
export class Forest<A extends TokenArc> {
  vertexCount = 0;
  state = new Int32Array(INITIAL_ROOM);
  origin = new Int32Array(INITIAL_ROOM);
  features = new Int32Array(INITIAL_ROOM);
  costs = new Float64Array(INITIAL_ROOM);
  /** The node at which the vertex ends. */
  end = new Int32Array(INITIAL_ROOM);
  private firstLink = new Int32Array(INITIAL_ROOM);

  linkCount = 0;
  /** Four numbers a link: the dot before its child, the previous vertex, the child (`~index` of an arc), the next link. */
  private linkFields = new Int32Array(INITIAL_ROOM * 4);
  private linkWeights = new Float64Array(INITIAL_ROOM);

  readonly arcs: A[] = [];

  constructor(
    readonly tables: ParseTables,
    private readonly keepsEveryLink: boolean,
  ) {}

  /** Of the vertex's cheapest derivation. */
  cost(vertex: number): number {
    return this.costs[vertex];
  }

  /** The cheapest first. A vertex with none derives the empty string. */
  links(vertex: number): Link<A>[] {
    const links: Link<A>[] = [];
    for (let link = this.firstLink[vertex]; link !== NO_LINK; link = this.linkFields[4 * link + 3]) {
      links.push(this.unpack(link));
    }
    return links;
  }

  bestLink(vertex: number): Link<A> | undefined {
    return this.firstLink[vertex] === NO_LINK ? undefined : this.unpack(this.firstLink[vertex]);
  }

  /** A vertex starts with no link, at infinite cost. */
  addVertex(state: number, origin: number, end: number, features: number): number {
    const vertex = this.vertexCount++;
    if (vertex === this.state.length) this.growVertices();
    this.state[vertex] = state;
    this.origin[vertex] = origin;
    this.end[vertex] = end;
    this.features[vertex] = features;
    this.costs[vertex] = Infinity;
    this.firstLink[vertex] = NO_LINK;
    return vertex;
  }

  /** Returns whether this is the vertex's cheapest derivation so far. */
  addLink(vertex: number, dot: number, previous: number, child: number, weight: number, cost: number): boolean {
    const cheapest = cost < this.costs[vertex];
    if (!cheapest && !this.keepsEveryLink) return false;
    const first = this.firstLink[vertex];
    const link = this.keepsEveryLink || first === NO_LINK ? this.linkCount++ : first;
    if (link === this.linkWeights.length) {
      this.linkWeights = withRoom(this.linkWeights, link + 1);
      this.linkFields = withRoom(this.linkFields, 4 * this.linkWeights.length);
    }
    const fields = this.linkFields;
    fields[4 * link] = dot;
    fields[4 * link + 1] = previous;
    fields[4 * link + 2] = child;
    this.linkWeights[link] = weight;
    if (cheapest) {
      fields[4 * link + 3] = link === first ? NO_LINK : first;
      this.firstLink[vertex] = link;
      this.costs[vertex] = cost;
    } else {
      fields[4 * link + 3] = fields[4 * first + 3];
      fields[4 * first + 3] = link;
    }
    return cheapest;
  }

  private unpack(link: number): Link<A> {
    const dot = this.linkFields[4 * link];
    const child = this.linkFields[4 * link + 2];
    const arc = child < 0 ? this.arcs[~child] : undefined;
    return {
      production: this.tables.productionAt[dot],
      position: this.tables.position[dot],
      previous: this.linkFields[4 * link + 1],
      child: arc ? NO_VERTEX : child,
      arc,
      terminal: arc ? this.tables.awaited[dot] : undefined,
      weight: this.linkWeights[link] + (arc?.cost ?? 0),
    };
  }

  private growVertices(): void {
    const room = this.vertexCount;
    this.state = withRoom(this.state, room);
    this.origin = withRoom(this.origin, room);
    this.end = withRoom(this.end, room);
    this.features = withRoom(this.features, room);
    this.costs = withRoom(this.costs, room);
    this.firstLink = withRoom(this.firstLink, room);
  }
}
