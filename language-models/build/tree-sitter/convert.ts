/**
 * Makes the grammar that proposes a language's repairs from tree-sitter's grammar.json and its adjustments.txt.
 * It must not know how repairs are searched for.
 */
import { AS_BEFORE, type Adjustments, namesIn } from './adjustments';

/** The parts of tree-sitter's grammar.json that say which strings there are. Precedence and aliases do not. */
export interface TreeSitterGrammar {
  readonly rules: Readonly<Record<string, Rule>>;
}

interface Rule {
  readonly type: string;
  readonly name?: string;
  readonly value?: string;
  readonly members?: readonly Rule[];
  readonly content?: Rule;
}

/** A piece of EBNF, with what it must be put in brackets for. Undefined stands for one that derives nothing. */
interface Term {
  readonly text: string;
  readonly shape: 'atom' | 'repeat' | 'sequence' | 'choice';
}

const EMPTY: Term = { text: '', shape: 'sequence' };

/** Adjustments can use this name for any one of the grammar's words. */
const ANY_KEYWORD = '_any_keyword';

/** The .ecfg text of a tree-sitter grammar. What needs a pattern or an external scanner is left to the adjustments. */
export function toEcfg(grammar: TreeSitterGrammar, adjustments: Adjustments): string {
  const bodies = new Converter(grammar, adjustments).bodies();
  const reached = new Set([Object.keys(grammar.rules)[0]]);
  for (const name of reached) for (const used of namesIn(bodies.get(name) ?? '')) reached.add(used);
  const keywords = new Set([...reached].flatMap((name) => bodies.get(name)?.match(/"[a-z]+"/g) ?? []));
  bodies.set(ANY_KEYWORD, [...keywords].sort().join(' | '));
  const rules = [...bodies].filter(([name]) => reached.has(name)).map(([name, body]) => `${name} -> ${body}`);
  return [...adjustments.declarations.values(), '', ...rules, ''].join('\n');
}

class Converter {
  private readonly barren = new Set<string>();

  constructor(
    private readonly grammar: TreeSitterGrammar,
    private readonly adjustments: Adjustments,
  ) {}

  bodies(): Map<string, string> {
    const added = [...this.adjustments.bodies.keys()].filter((name) => !name.startsWith('"'));
    const names = [...new Set([...Object.keys(this.grammar.rules), ...added])];
    for (let known = -1; known !== this.barren.size;) {
      known = this.barren.size;
      for (const name of names) if (this.body(name) === undefined) this.barren.add(name);
    }
    return new Map(names.filter((name) => !this.barren.has(name)).map((name) => [name, this.body(name)!]));
  }

  private body(name: string): string | undefined {
    if (this.adjustments.isDropped(name)) return undefined;
    const original = name in this.grammar.rules ? this.term(this.grammar.rules[name])?.text : undefined;
    const adjusted = this.adjustments.bodies.get(name);
    if (adjusted === undefined) return original;
    if (original === undefined && AS_BEFORE.test(adjusted)) throw new Error(`There is no rule ${name} to extend`);
    return adjusted.replace(AS_BEFORE, () => original!);
  }

  private term(rule: Rule): Term | undefined {
    switch (rule.type) {
      case 'BLANK':
        return EMPTY;
      case 'PATTERN':
        return undefined;
      case 'STRING':
        return this.literal(JSON.stringify(rule.value));
      case 'SYMBOL':
        return this.symbol(rule.name!);
      case 'SEQ':
        return sequence(rule.members!.map((member) => this.term(member)));
      case 'CHOICE':
        return choice(rule.members!.map((member) => this.term(member)));
      case 'REPEAT':
        return repeated(this.term(rule.content!) ?? EMPTY, '*');
      case 'REPEAT1': {
        const term = this.term(rule.content!);
        return term && repeated(term, '+');
      }
      default:
        return this.term(rule.content!);
    }
  }

  private literal(quoted: string): Term | undefined {
    const body = this.adjustments.bodies.get(quoted);
    if (body !== undefined) return { text: body, shape: body.includes(' | ') ? 'choice' : 'sequence' };
    return this.adjustments.isDropped(quoted) ? undefined : { text: quoted, shape: 'atom' };
  }

  private symbol(name: string): Term | undefined {
    const exists = name in this.grammar.rules || this.adjustments.bodies.has(name);
    return exists && !this.barren.has(name) ? { text: name, shape: 'atom' } : undefined;
  }
}

function sequence(members: readonly (Term | undefined)[]): Term | undefined {
  if (!members.every((member) => member !== undefined)) return undefined;
  const parts = members.filter((member) => member.text !== '');
  if (parts.length <= 1) return parts[0] ?? EMPTY;
  return {
    text: parts.map(({ text, shape }) => (shape === 'choice' ? `(${text})` : text)).join(' '),
    shape: 'sequence',
  };
}

function choice(members: readonly (Term | undefined)[]): Term | undefined {
  const distinct = new Map(members.flatMap((member) => (member ? [[member.text, member]] : [])));
  const optional = distinct.delete('');
  if (distinct.size === 0) return optional ? EMPTY : undefined;
  const [only] = distinct.values();
  const any: Term = distinct.size === 1 ? only : { text: [...distinct.keys()].join(' | '), shape: 'choice' };
  return optional ? repeated(any, '?') : any;
}

function repeated(term: Term, mark: '?' | '*' | '+'): Term {
  if (term.text === '') return EMPTY;
  if (mark === '?' && term.shape === 'repeat') return { text: term.text.replace(/\+$/, '*'), shape: 'repeat' };
  return { text: (term.shape === 'atom' ? term.text : `(${term.text})`) + mark, shape: 'repeat' };
}
