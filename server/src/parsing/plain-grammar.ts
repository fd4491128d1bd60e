import { ANY_FEATURES, type Constraint, type Grammar, type Production } from './grammar';

/** Features can multiply a grammar's size without bound. */
const MAX_PRODUCTIONS = 100_000;

const UNCONSTRAINED: Constraint = { allowed: ANY_FEATURES, shared: 0 };

/** The correct texts of a grammar, as one without error productions or features. Its trees are labelled alike. */
export function plainGrammar(grammar: Grammar): Grammar {
  const productions = grammar.productions.filter((production) => !production.error);
  const correct = { ...grammar, productions, rules: [] };
  return productions.some((production) => production.constraints) ? new FeatureExpansion(correct).expand() : correct;
}

/** A production read up to `position`, with the feature values that are still possible. `symbol` derives what was read. */
interface Item {
  readonly production: Production;
  readonly position: number;
  readonly features: number;
  readonly symbol?: number;
}

/** Makes, bottom-up, a copy of each symbol for each set of feature values that it can have. */
class FeatureExpansion {
  private readonly names: string[];
  private readonly hidden = new Set<number>();
  private readonly productions: Production[] = [];
  /** By original symbol: its copies, by their features. */
  private readonly copies: Map<number, number>[];
  private readonly waiting: Item[][];
  private readonly items = new Map<string, number>();
  private readonly agenda: (() => void)[] = [];
  private readonly numbers: Map<Production, number>;

  constructor(private readonly grammar: Grammar) {
    this.names = grammar.names.slice(0, grammar.terminals.length);
    this.copies = grammar.names.map((_, symbol) => new Map(symbol < this.names.length ? [[ANY_FEATURES, symbol]] : []));
    this.waiting = grammar.names.map(() => []);
    this.numbers = new Map(grammar.productions.map((production, number) => [production, number]));
  }

  expand(): Grammar {
    const { grammar } = this;
    for (const production of grammar.productions) {
      const { allowed, shared } = production.constraints?.left ?? UNCONSTRAINED;
      this.reach({ production, position: 0, features: allowed | ~shared });
    }
    for (const step of this.agenda) step();
    const start = this.addSymbol(grammar.start, false);
    for (const copy of this.copies[grammar.start].values()) {
      // The start symbol takes over its copies' productions, so that a tree does not show it twice.
      const own = this.productions.filter(({ left }) => left === copy);
      for (const production of own) this.productions.push({ ...production, left: start });
    }
    return { ...grammar, names: this.names, start, productions: this.productions, hidden: this.hidden, features: [] };
  }

  private reach(item: Item): void {
    const { production, position } = item;
    if (position === production.right.length) return this.complete(item);
    const awaited = production.right[position];
    this.waiting[awaited].push(item);
    for (const [features, copy] of this.copies[awaited]) this.schedule(item, features, copy);
  }

  private complete({ production, features, symbol }: Item): void {
    const { allowed, shared } = production.constraints?.left ?? UNCONSTRAINED;
    const own = (features | ~shared) & allowed;
    let copy = this.copies[production.left].get(own);
    if (copy === undefined) {
      copy = this.addSymbol(production.left, this.grammar.hidden.has(production.left));
      this.copies[production.left].set(own, copy);
      for (const item of this.waiting[production.left]) this.schedule(item, own, copy);
    }
    this.productions.push({
      left: copy,
      right: symbol === undefined ? [] : [symbol],
      cost: production.cost,
      line: production.line,
    });
  }

  private schedule(item: Item, childFeatures: number, child: number): void {
    if (this.agenda.length >= MAX_PRODUCTIONS) throw new RangeError('its features make too many combinations');
    this.agenda.push(() => this.advance(item, childFeatures, child));
  }

  private advance({ production, position, features, symbol }: Item, childFeatures: number, child: number): void {
    const { allowed, shared } = production.constraints?.right[position] ?? UNCONSTRAINED;
    const common = childFeatures & allowed & (features | ~shared);
    if (!this.isPossible(common)) return;
    const next = { production, position: position + 1, features: features & (common | ~shared) };
    const key = `${this.numbers.get(production)} ${next.position} ${next.features}`;
    let left = this.items.get(key);
    if (left === undefined) {
      this.items.set(key, (left = this.addSymbol(production.left, true)));
      this.reach({ ...next, symbol: left });
    }
    this.productions.push({
      left,
      right: symbol === undefined ? [child] : [symbol, child],
      cost: 0,
      line: production.line,
    });
  }

  private isPossible(features: number): boolean {
    return this.grammar.features.every(({ mask }) => (features & mask) !== 0);
  }

  private addSymbol(original: number, hidden: boolean): number {
    const symbol = this.names.push(this.grammar.names[original]) - 1;
    if (hidden) this.hidden.add(symbol);
    return symbol;
  }
}
