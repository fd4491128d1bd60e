/**
 * Reads scope queries, which are written in tree-sitter's query syntax. Tree-sitter's own engine is not used to run
 * them. It takes 20 to 240 ms to compile one, at every start, against 2 to 7 (bench/symbols/query-engines.ts), and it
 * refuses a query that names a node which only the language's base has.
 */
export interface QueryRule {
  readonly pattern: Pattern;
  readonly tests: readonly TextTest[];
  /** From `#set!`. */
  readonly settings: Readonly<Record<string, string>>;
}

export interface Pattern {
  /** One of these must fit. */
  readonly shapes: readonly NodeShape[];
  readonly field: string | undefined;
  readonly captures: readonly string[];
  readonly optional: boolean;
  /** Anchored to the first or last named child. */
  first: boolean;
  last: boolean;
}

export interface NodeShape {
  /** A node type, `_` for any named node, or the result of `tokenType`. */
  readonly type: string;
  readonly children: readonly Pattern[];
  readonly absentFields: readonly string[];
}

export interface TextTest {
  readonly capture: string;
  readonly passes: (text: string) => boolean;
}

/** Keeps a keyword apart from a named node of the same name. */
export function tokenType(text: string): string {
  return `"${text}`;
}

export function readQuery(source: string): QueryRule[] {
  return new QueryReader(source).rules();
}

/** The reader needs no kinds or places, so one pattern does what a `Lexer` would. */
const TOKEN = /;.*|"(?:\\.|[^"\\])*"|[@#][\w.!?-]+|!?\w+:?|\S/g;

class QueryReader {
  private readonly tokens: string[];
  private at = 0;
  private tests: TextTest[] = [];
  private settings: Record<string, string> = {};

  constructor(source: string) {
    this.tokens = (source.match(TOKEN) ?? []).filter((token) => !token.startsWith(';'));
  }

  rules(): QueryRule[] {
    const rules: QueryRule[] = [];
    while (this.at < this.tokens.length) {
      this.tests = [];
      this.settings = {};
      rules.push({ pattern: this.rule(), tests: this.tests, settings: this.settings });
    }
    return rules;
  }

  private rule(): Pattern {
    const grouped = this.peek() === '(' && /^[(["]/.test(this.peek(1));
    if (!grouped) return this.pattern();
    this.next();
    const pattern = this.pattern();
    while (!this.skip(')')) this.predicate();
    return pattern;
  }

  private pattern(): Pattern {
    const field = /^\w+:$/.test(this.peek()) ? this.next().slice(0, -1) : undefined;
    const shapes = this.shapes();
    const optional = this.skip('?');
    const captures: string[] = [];
    while (this.peek().startsWith('@')) captures.push(this.next().slice(1));
    return { shapes, field, captures, optional, first: false, last: false };
  }

  private shapes(): NodeShape[] {
    const token = this.next();
    if (token === '(') return [this.node()];
    if (token.startsWith('"')) return [{ type: tokenType(JSON.parse(token)), children: [], absentFields: [] }];
    if (token !== '[') throw this.unexpected(token);
    const alternatives: NodeShape[] = [];
    while (!this.skip(']')) alternatives.push(...this.shapes());
    return alternatives;
  }

  private node(): NodeShape {
    const type = this.next();
    const children: Pattern[] = [];
    const absentFields: string[] = [];
    while (!this.skip(')')) {
      if (this.peek(1).startsWith('#')) this.predicate();
      else if (this.peek().startsWith('!')) absentFields.push(this.next().slice(1));
      else if (!this.skip('.')) children.push(this.pattern());
      else if (children.length > 0) children.at(-1)!.last = true;
      else children.push({ ...this.pattern(), first: true });
    }
    return { type, children, absentFields };
  }

  private predicate(): void {
    if (!this.skip('(')) throw this.unexpected(this.next());
    const operator = this.next();
    const subject = this.next();
    const values: string[] = [];
    while (!this.skip(')')) values.push(JSON.parse(this.next()));
    if (operator === '#set!') {
      this.settings[subject] = values[0];
      return;
    }
    const [, negated, test] = /^#(not-)?(eq|any-of|match)\?$/.exec(operator) ?? [];
    if (!test) throw this.unexpected(operator);
    const regex = test === 'match' ? new RegExp(values[0]) : undefined;
    const holds = (text: string): boolean => (regex ? regex.test(text) : values.includes(text));
    this.tests.push({ capture: subject.slice(1), passes: negated ? (text) => !holds(text) : holds });
  }

  private peek(ahead = 0): string {
    return this.tokens[this.at + ahead] ?? '';
  }

  private next(): string {
    if (this.at >= this.tokens.length) throw new Error('A scope query ends inside a pattern');
    return this.tokens[this.at++];
  }

  private skip(token: string): boolean {
    if (this.peek() !== token) return false;
    this.at++;
    return true;
  }

  private unexpected(token: string): Error {
    const before = this.tokens.slice(Math.max(0, this.at - 8), this.at - 1).join(' ');
    return new Error(`Unexpected ${token} in a scope query, after: ${before}`);
  }
}
