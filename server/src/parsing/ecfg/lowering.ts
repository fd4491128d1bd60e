import { ANY_FEATURES } from '../grammar';
import type { Constraint, ErrorAction, ErrorRule, Grammar, Production, Terminal } from '../grammar';
import { emptyCosts } from '../nullable';
import type { RuleAlternative, Declarations, SymbolTerm, RuleTerm } from './declarations';
import { GRAMMAR_LIMITS, GrammarError, collectFault, type GrammarFault, type GrammarPlace } from './faults';
import { FeatureTable } from './features';
import { literalValue, type EcfgToken } from './tokens';

export interface SymbolMention extends GrammarPlace {
  readonly name: string;
  readonly defines: boolean;
}

/** A symbol as a production uses it. It goes by name until all terminals are known and can be numbered first. */
interface Use extends Constraint {
  readonly name: string;
}

interface Draft {
  readonly at: GrammarPlace;
  readonly left: Use;
  readonly right: readonly Use[];
  readonly cost: number;
  readonly error?: ErrorAction;
}

/** Resolves names, and replaces each group and repetition with a hidden symbol. */
export class Lowering {
  readonly mentions: SymbolMention[] = [];
  private readonly terminals = new Map<string, Terminal>();
  private readonly nonterminals = new Set<string>();
  private readonly helpers = new Set<string>();
  private readonly rules = new Map<string, ErrorRule>();
  private readonly features = new FeatureTable();
  private readonly drafts: Draft[] = [];

  constructor(
    private readonly declarations: Declarations,
    private readonly faults: GrammarFault[],
  ) {}

  /** Undefined if there is any fault. */
  lower(): Grammar | undefined {
    this.declareNames();
    for (const { left, alternatives } of this.declarations.definitions) {
      collectFault(this.faults, () => {
        const use = { name: left.at.text, ...this.features.constraint(left.features) };
        for (const alternative of alternatives) this.add(use, alternative, alternative.terms.map(this.use));
      });
    }
    if (this.faults.length === 0) this.checkSize();
    if (this.faults.length > 0) return undefined;
    const grammar = this.numbered();
    this.checkEmptyProductions(grammar);
    return this.faults.length === 0 ? grammar : undefined;
  }

  private declareNames(): void {
    const { tokens, features, rules, definitions } = this.declarations;
    for (const feature of features) collectFault(this.faults, () => this.features.declare(feature));
    for (const { name, rule } of rules) {
      if (this.rules.has(rule.id)) this.fault('invalid', `Rule ${rule.id} is declared twice`, name);
      this.rules.set(rule.id, rule);
    }
    for (const { name, pattern, example } of tokens) {
      if (this.terminals.has(name.text)) this.fault('invalid', `Token ${name.text} is declared twice`, name);
      this.terminals.set(name.text, pattern ? { kind: 'pattern', pattern, example } : { kind: 'external', example });
      this.mention(name, true);
    }
    for (const { at } of definitions.map((definition) => definition.left)) {
      if (this.terminals.has(at.text)) this.fault('invalid', `${at.text} is a token, so it cannot have a rule`, at);
      this.nonterminals.add(at.text);
      this.mention(at, true);
    }
  }

  private add(left: Use, { at, probability = 1, error }: RuleAlternative, right: readonly Use[]): void {
    let action: ErrorAction | undefined;
    if (error) {
      const rule = this.rules.get(error.rule.text);
      if (!rule) throw new GrammarError('invalid', `Rule ${error.rule.text} is not declared`, error.rule);
      action = { rule, cost: error.cost, steps: error.steps, message: error.message };
    }
    this.drafts.push({ at, left, right, cost: Math.log(1 / probability) + (action?.cost ?? 0), error: action });
  }

  private readonly use = (term: RuleTerm): Use => {
    if (term.kind === 'symbol') return this.symbol(term);
    const name = written(term);
    const bodies = (term.kind === 'group' ? term.alternatives.map(({ terms }) => terms) : [[term.term]]).map((terms) =>
      terms.map(this.use),
    );
    // The helper passes on every feature that is shared inside it.
    const shared = bodies.flat().reduce((mask, use) => mask | use.shared, 0);
    const helper = { name, allowed: ANY_FEATURES, shared };
    if (this.helpers.has(name)) return helper;
    this.helpers.add(name);
    if (term.kind === 'group') {
      term.alternatives.forEach((alternative, index) => this.add(helper, alternative, bodies[index]));
    } else {
      const [body] = bodies;
      // Left recursion, which Earley parses in linear time.
      const rights = { '?': [[], body], '*': [[], [helper, ...body]], '+': [body, [helper, ...body]] }[term.kind];
      for (const right of rights) this.drafts.push({ at: term.at, left: helper, right, cost: 0 });
    }
    return helper;
  };

  private symbol({ at, features }: SymbolTerm): Use {
    const name = symbolName(at);
    if (at.kind === 'literal') {
      this.terminals.set(name, { kind: 'literal', text: literalValue(at) });
    } else {
      this.mention(at, false);
      if (!this.terminals.has(name) && !this.nonterminals.has(name)) {
        this.fault('undefined', `${name} is not defined: it has no rule and is not a token`, at);
      }
    }
    return { name, ...this.features.constraint(features) };
  }

  private checkSize(): void {
    const top = { start: 0, end: 0, line: 1 };
    const { nonterminals, terminals } = GRAMMAR_LIMITS;
    if (this.nonterminals.size === 0) this.fault('invalid', 'The grammar has no rule, such as: Start -> "a"', top);
    if (this.nonterminals.size + this.helpers.size > nonterminals) {
      this.fault('invalid', `A grammar may have at most ${nonterminals} rules and groups`, top);
    }
    if (this.terminals.size > terminals) this.fault('invalid', `A grammar may have at most ${terminals} tokens`, top);
  }

  /** The parser steps over empty symbols without building them, so they can carry nothing. */
  private checkEmptyProductions(grammar: Grammar): void {
    const { costs } = emptyCosts(grammar);
    grammar.productions.forEach((production, index) => {
      if (!production.right.every((symbol) => costs[symbol] < Infinity)) return;
      const { at, left, right, error } = this.drafts[index];
      if (error || left.allowed !== ANY_FEATURES || right.some((use) => (use.shared & ~use.allowed) !== 0)) {
        this.fault('invalid', 'An alternative that can be empty cannot set a feature or mark an error', at);
      }
    });
  }

  private numbered(): Grammar {
    const names = [...this.terminals.keys(), ...this.nonterminals, ...this.helpers];
    const numbers = new Map(names.map((name, number) => [name, number]));
    const numberOf = (name: string): number => numbers.get(name)!;
    const productions = this.drafts.map(({ at, left, right, cost, error }): Production => {
      const constrained = [left, ...right].some((use) => use.shared !== 0 || use.allowed !== ANY_FEATURES);
      return {
        left: numberOf(left.name),
        right: right.map((use) => numberOf(use.name)),
        cost,
        constraints: constrained ? { left, right } : undefined,
        error,
        line: at.line,
      };
    });
    const hidden = [...this.helpers, ...[...this.nonterminals].filter((name) => name.startsWith('_'))];
    return {
      names,
      terminals: [...this.terminals.values()],
      start: this.terminals.size,
      productions,
      hidden: new Set(hidden.map(numberOf)),
      skip: this.declarations.skip.length > 0 ? this.declarations.skip : [/\s+/],
      features: this.features.features,
      rules: [...this.rules.values()],
    };
  }

  private mention({ text, start, end, line }: EcfgToken, defines: boolean): void {
    this.mentions.push({ name: text, start, end, line, defines });
  }

  private fault(kind: GrammarFault['kind'], message: string, { start, end, line }: GrammarPlace): void {
    if (this.faults.length < GRAMMAR_LIMITS.faults) this.faults.push({ kind, message, start, end, line });
  }
}

function symbolName(token: EcfgToken): string {
  return token.kind === 'literal' ? JSON.stringify(literalValue(token)) : token.text;
}

/** A helper is named as its term is written, so that equal terms share one. */
function written(term: RuleTerm): string {
  if (term.kind === 'group') return `(${term.alternatives.map(writtenAlternative).join(' | ')})`;
  if (term.kind !== 'symbol') return written(term.term) + term.kind;
  const features = term.features.map(({ name, values }) =>
    values.length > 0 ? `${name.text}=${values.map((value) => value.text).join('|')}` : name.text,
  );
  return symbolName(term.at) + (features.length > 0 ? `[${features.join(', ')}]` : '');
}

function writtenAlternative({ terms, probability, error }: RuleAlternative): string {
  const parts = terms.map(written);
  if (probability !== undefined) parts.push(`@${probability}`);
  if (error) parts.push(`! ${error.rule.text} cost ${error.cost} ${JSON.stringify(error.steps)}`);
  return parts.join(' ');
}
