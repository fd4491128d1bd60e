import type { FixStep } from '../grammar';
import type {
  RuleAlternative,
  Declarations,
  Definition,
  FeatureDeclaration,
  SymbolTerm,
  RuleTerm,
} from './declarations';
import { GRAMMAR_LIMITS, GrammarError, collectFault, type GrammarFault } from './faults';
import { literalValue, tokenizeEcfg, type EcfgToken } from './tokens';

const KEYWORDS = new Set(['token', 'skip', 'feature', 'rule']);
const EMPTY = new Set(['ε', '""', "''"]);
const DEFAULT_ERROR_COST = 1;

/** Reads every declaration that it can: after a fault it resumes at the next one. */
export function readDeclarations(text: string, faults: GrammarFault[]): Declarations {
  return new Reader(tokenizeEcfg(text)).readAll(faults);
}

class Reader {
  private position = 0;
  private readonly result: Declarations = { tokens: [], skip: [], features: [], rules: [], definitions: [] };

  constructor(private readonly tokens: readonly EcfgToken[]) {}

  readAll(faults: GrammarFault[]): Declarations {
    while (this.next.kind !== 'end' && faults.length < GRAMMAR_LIMITS.faults) {
      const start = this.position;
      if (collectFault(faults, () => this.declaration())) continue;
      this.position = Math.min(Math.max(this.position, start + 1), this.tokens.length - 1);
      while (!this.atDeclaration()) this.position++;
    }
    return this.result;
  }

  private declaration(): void {
    if (!this.atKeyword()) this.definition();
    else if (this.accept('token')) this.token();
    else if (this.accept('skip')) this.result.skip.push(this.pattern());
    else if (this.accept('feature')) this.feature();
    else if (this.accept('rule')) this.rule();
  }

  private token(): void {
    const name = this.take('name', "the token's name");
    // Declared first, so that a faulty pattern does not also make each use of the token a fault.
    const index = this.result.tokens.push({ name }) - 1;
    const pattern = this.next.text.startsWith('/') ? this.pattern() : undefined;
    const example = this.next.kind === 'literal' && !this.next.startsLine ? this.text() : undefined;
    this.result.tokens[index] = { name, pattern, example };
  }

  private pattern(): RegExp {
    const token = this.take('pattern', 'a pattern between slashes');
    const close = token.text.lastIndexOf('/');
    const flags = token.text.slice(close + 1);
    if (/[^isu]/.test(flags)) throw new GrammarError('invalid', 'A pattern takes only the flags i, s and u', token);
    try {
      return new RegExp(token.text.slice(1, close), flags);
    } catch (error) {
      throw new GrammarError('invalid', (error as Error).message, token);
    }
  }

  private feature(): void {
    const name = this.take('name', "the feature's name");
    this.expect('=');
    const values = [this.take('name', 'a value')];
    while (!this.atDeclaration()) values.push(this.take('name', 'a value'));
    this.result.features.push({ name, values });
  }

  private rule(): void {
    const name = this.take('name', "the rule's id");
    const margin = this.accept('margin') ? this.number() : 0;
    const enabledByDefault = !this.accept('off');
    this.expect('explain');
    const explanation = this.text();
    const messages: string[] = [];
    while (this.accept('say')) messages.push(this.text());
    let example;
    if (this.accept('wrong')) {
      const wrong = this.text();
      this.expect('right');
      example = { wrong, right: this.text() };
    }
    this.result.rules.push({ name, rule: { id: name.text, explanation, messages, example, margin, enabledByDefault } });
  }

  private definition(): void {
    const definition: Definition = { left: this.symbol(this.take('name', "a symbol's name")), alternatives: [] };
    this.result.definitions.push(definition);
    this.expect('->');
    do definition.alternatives.push(this.alternative(0));
    while (this.accept('|'));
    if (!this.atDeclaration()) throw this.unexpected('a symbol, "|" or the next rule');
  }

  private alternative(depth: number): RuleAlternative {
    const at = this.tokens[this.position - 1];
    const terms: RuleTerm[] = [];
    while (this.atTerm()) {
      if (EMPTY.has(this.next.text)) this.position++;
      else terms.push(this.term(depth));
    }
    const most = GRAMMAR_LIMITS.symbolsInAlternative;
    if (terms.length > most) throw new GrammarError('invalid', `An alternative may hold at most ${most} symbols`, at);
    const probability = this.accept('@') ? this.probability() : undefined;
    const error = this.accept('!') ? this.error(terms.length) : undefined;
    return { at: terms[0]?.at ?? at, terms, probability, error };
  }

  private term(depth: number): RuleTerm {
    const at = this.tokens[this.position++];
    const term = at.text === '(' ? this.group(at, depth + 1) : this.symbol(at);
    const repeat = (['?', '*', '+'] as const).find((mark) => this.accept(mark));
    return repeat ? { kind: repeat, at, term } : term;
  }

  private group(at: EcfgToken, depth: number): RuleTerm {
    const most = GRAMMAR_LIMITS.groupDepth;
    if (depth > most) throw new GrammarError('invalid', `Groups may nest at most ${most} deep`, at);
    const alternatives = [this.alternative(depth)];
    while (this.accept('|')) alternatives.push(this.alternative(depth));
    if (!this.accept(')')) throw new GrammarError('syntax', 'This "(" is never closed', at);
    return { kind: 'group', at, alternatives };
  }

  private symbol(at: EcfgToken): SymbolTerm {
    const features: FeatureDeclaration[] = [];
    if (this.accept('[')) {
      do {
        const name = this.take('name', "a feature's name");
        const values: EcfgToken[] = [];
        if (this.accept('=')) {
          do values.push(this.take('name', 'a value'));
          while (this.accept('|'));
        }
        features.push({ name, values });
      } while (this.accept(','));
      this.expect(']');
    }
    return { kind: 'symbol', at, features };
  }

  private probability(): number {
    const at = this.next;
    const probability = this.number();
    if (probability > 0 && probability <= 1) return probability;
    throw new GrammarError('invalid', 'A probability must be above 0 and at most 1', at);
  }

  private error(childCount: number): RuleAlternative['error'] {
    const rule = this.take('name', "a rule's id");
    const cost = this.accept('cost') ? this.number() : DEFAULT_ERROR_COST;
    if (cost < 0) throw new GrammarError('invalid', 'A cost cannot be negative', this.tokens[this.position - 1]);
    this.expect('{');
    const steps = [this.fixStep(childCount)];
    while (this.accept(',')) steps.push(this.fixStep(childCount));
    this.expect('}');
    return { rule, cost, steps, message: this.accept('say') ? this.text() : undefined };
  }

  private fixStep(childCount: number): FixStep {
    if (this.accept('delete')) return { kind: 'delete', child: this.child(childCount) };
    if (this.accept('replace')) {
      const child = this.child(childCount);
      this.expect('with');
      return { kind: 'replace', child, text: this.text() };
    }
    if (this.accept('inflect')) {
      const child = this.child(childCount);
      this.expect('to');
      return { kind: 'inflect', child, form: this.take('name', 'a form').text };
    }
    if (!this.accept('insert')) throw this.unexpected('replace, insert, delete or inflect');
    const text = this.text();
    const side = (['before', 'after'] as const).find((word) => this.accept(word));
    if (!side) throw this.unexpected('"before" or "after"');
    return { kind: `insert-${side}`, child: this.child(childCount), text };
  }

  private child(childCount: number): number {
    const at = this.next;
    const number = this.number();
    if (Number.isInteger(number) && number >= 1 && number <= childCount) return number - 1;
    throw new GrammarError('invalid', `There is no symbol ${at.text}: this alternative has ${childCount}`, at);
  }

  private number(): number {
    const token = this.take('number', 'a number');
    if (!Number.isFinite(Number(token.text))) throw new GrammarError('invalid', 'This number is too large', token);
    return Number(token.text);
  }

  private text(): string {
    return literalValue(this.take('literal', 'text in quotes'));
  }

  private get next(): EcfgToken {
    return this.tokens[this.position];
  }

  private atTerm(): boolean {
    const { kind, text } = this.next;
    return kind === 'literal' || text === '(' || (kind === 'name' && !this.atDeclaration());
  }

  private atDeclaration(): boolean {
    return this.next.kind === 'end' || this.atKeyword() || this.atDefinition();
  }

  private atKeyword(): boolean {
    return this.next.startsLine && KEYWORDS.has(this.next.text) && !this.atDefinition();
  }

  private atDefinition(): boolean {
    if (this.next.kind !== 'name') return false;
    let after = this.position + 1;
    if (this.tokens[after].text === '[') {
      do after++;
      while (this.tokens[after].kind === 'name' || /^[=,|]$/.test(this.tokens[after].text));
      if (this.tokens[after++].text !== ']') return false;
    }
    return this.tokens[after].text === '->';
  }

  private accept(text: string): boolean {
    if (this.next.text !== text || this.atDefinitionOnNewLine()) return false;
    this.position++;
    return true;
  }

  /** Optional words such as `off` are not reserved: the next line may define a symbol of that name. */
  private atDefinitionOnNewLine(): boolean {
    return this.next.startsLine && this.atDefinition();
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  private take(kind: EcfgToken['kind'], wanted: string): EcfgToken {
    if (this.next.kind !== kind) throw this.unexpected(wanted);
    return this.tokens[this.position++];
  }

  private unexpected(wanted: string): GrammarError {
    const { kind, text } = this.next;
    if (kind === 'stray' && /^["'/]/.test(text)) {
      const what = text.startsWith('/') ? 'pattern' : 'quoted text';
      return new GrammarError('syntax', `This ${what} is never closed`, this.next);
    }
    if (kind === 'end') {
      return new GrammarError('syntax', `Expected ${wanted}, but the file ends`, this.tokens.at(-2) ?? this.next);
    }
    const found = kind === 'literal' ? text : JSON.stringify(text);
    return new GrammarError('syntax', `Expected ${wanted}, but found ${found}`, this.next);
  }
}
