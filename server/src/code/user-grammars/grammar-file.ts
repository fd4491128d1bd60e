import { editCost } from '../../automata';
import { type Fix, MAX_FIXES, type Problem, type Rule, type Span } from '../../core';
import { type SymbolMention, inspectGrammar, GRAMMAR_LIMITS, productiveSymbols, reachableSymbols } from '../../parsing';

const INVALID: Rule = {
  id: 'syntax/invalid-grammar',
  category: 'syntax',
  explanation: 'An .ecfg file must be readable before any text can be checked against it.',
  enabledByDefault: true,
  example: { wrong: 'S -> ("a" | "b"', right: 'S -> ("a" | "b")' },
};
const UNDEFINED: Rule = {
  id: 'symbol/grammar-undefined',
  category: 'symbol',
  explanation: 'Each name in a grammar needs a rule or a token declaration.',
  enabledByDefault: true,
  example: { wrong: 'Sum -> Trem "+" Term\nTerm -> "1"', right: 'Sum -> Term "+" Term\nTerm -> "1"' },
};
const UNREACHABLE: Rule = {
  id: 'symbol/grammar-unreachable',
  category: 'symbol',
  explanation: 'A rule that the start symbol never leads to has no effect. The first rule is the start symbol.',
  enabledByDefault: true,
  example: { wrong: 'S -> "a"\nT -> "b"', right: 'S -> "a" | T\nT -> "b"' },
};
const UNPRODUCTIVE: Rule = {
  id: 'symbol/grammar-unproductive',
  category: 'symbol',
  explanation: 'A symbol matches no text if each of its alternatives needs itself, or another that matches none.',
  enabledByDefault: true,
  example: { wrong: 'List -> List "x"', right: 'List -> List "x" | "x"' },
};

export const GRAMMAR_FILE_RULES: readonly Rule[] = [INVALID, UNDEFINED, UNREACHABLE, UNPRODUCTIVE];

/** Longer names are not compared: that takes quadratic time. */
const MAX_NAME_LENGTH = 100;

/** The faults of an .ecfg text or, once it has none, the symbols that are of no use. */
export function checkGrammarFile(text: string): Problem[] {
  const { grammar, faults, mentions } = inspectGrammar(text);
  const definitions = new Map<string, SymbolMention>();
  for (const mention of mentions) {
    if (mention.defines && !definitions.has(mention.name)) definitions.set(mention.name, mention);
  }
  if (!grammar) {
    return faults.map((fault) =>
      fault.kind === 'undefined'
        ? undefinedName(fault, text.slice(fault.start, fault.end), [...definitions.keys()])
        : problem(INVALID, fault, `${fault.message}.`),
    );
  }
  const reachable = reachableSymbols(grammar);
  const productive = productiveSymbols(grammar);
  const used = new Set(mentions.flatMap((mention) => (mention.defines ? [] : mention.name)));
  let searches = 0;
  return grammar.names.flatMap((name, symbol) => {
    const definition = definitions.get(name);
    if (!definition) return [];
    if (!productive.has(symbol)) return problem(UNPRODUCTIVE, definition, `'${name}' can never match any text.`);
    if (reachable.has(symbol)) return [];
    const message = `'${name}' cannot be reached from the start symbol, '${grammar.names[grammar.start]}'.`;
    const meant = used.has(name) || ++searches > GRAMMAR_LIMITS.faults ? [] : nearestNames(name, [...used]);
    return suggesting(problem(UNREACHABLE, definition, message), meant);
  });
}

export function invalidGrammar(span: Span, message: string): Problem {
  return problem(INVALID, span, message);
}

function undefinedName(span: Span, name: string, defined: readonly string[]): Problem {
  const unknown = problem(UNDEFINED, span, `'${name}' has no rule and is not a token.`);
  return suggesting(unknown, nearestNames(name, defined));
}

function suggesting(base: Problem, names: readonly string[]): Problem {
  if (names.length === 0) return base;
  const { start, end } = base;
  const fixes = names.map((text): Fix => ({
    title: `Change to '${text}'`,
    safe: false,
    edits: [{ start, end, text }],
  }));
  return { ...base, message: `${base.message} Did you mean '${names[0]}'?`, fixes };
}

/** Within one edit for each three letters, and two at most. Case does not count. */
function nearestNames(name: string, names: readonly string[]): string[] {
  if (name.length > MAX_NAME_LENGTH) return [];
  const reach = Math.min(2, Math.floor(name.length / 3));
  return names
    .filter((other) => Math.abs(other.length - name.length) <= reach)
    .map((other) => ({ other, cost: editCost(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ cost }) => cost <= reach)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MAX_FIXES)
    .map(({ other }) => other);
}

function problem({ id, category }: Rule, { start, end }: Span, message: string): Problem {
  return { rule: id, category, start, end, message, fixes: [] };
}
