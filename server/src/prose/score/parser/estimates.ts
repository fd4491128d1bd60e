import type { Assets } from '../../../core';
import { readGrammar, type Grammar, type Production } from '../../../parsing';
import { ENGLISH_FOLDER } from '../../language/word-lists';

export const ESTIMATES_FILE = 'language-models/english-rules.tsv';
const RULE_FILES = ['sentences', 'mistakes'].map((name) => `${ENGLISH_FOLDER}/${name}.ecfg`);
export const GRAMMAR_SOURCES = [...RULE_FILES, ESTIMATES_FILE];

/** The fallback must not learn to be cheap, or it would explain every mistake away. */
export const FALLBACK_SYMBOLS = ['Root', 'Fragments', '_Fragment', '_Unparsed'];
/** The written probabilities of a symbol's alternatives weigh as much as this many observations. */
const PRIOR_OBSERVATIONS = 30;
/** A terminal counts as at least this frequent, or an unseen one would be too strong a clue. */
const MIN_TERMINAL_SHARE = 0.0001;

export interface EstimatedGrammar {
  readonly grammar: Grammar;
  /**
   * By terminal: the logarithm of the share of words that are read as it. Added to an arc's cost, it turns the tagger's
   * P(terminal | word) into P(word | terminal) / P(word): so a parse's cost says nothing of how rare its words are.
   */
  readonly terminalShares: Float64Array;
}

/** The English grammar, with probabilities from the counts in the model. */
export function estimateGrammar(assets: Assets): EstimatedGrammar {
  const written = readGrammar(RULE_FILES.map((path) => assets.text(path)).join('\n'));
  const counts = new Map<string, number>();
  for (const line of assets.text(ESTIMATES_FILE).split('\n')) {
    const [count, key] = line.split('\t');
    if (key) counts.set(key, Number(count));
  }
  const words = counts.get('Anything') ?? 1;
  const inCorrectEnglish = new Set(written.productions.filter(({ error }) => !error).flatMap(({ right }) => right));
  const terminalShares = Float64Array.from(written.terminals, (_, terminal) => {
    const share = (counts.get(written.names[terminal]) ?? 0) / words;
    return inCorrectEnglish.has(terminal) ? Math.log(Math.max(share, MIN_TERMINAL_SHARE)) : 0;
  });

  const fallback = FALLBACK_SYMBOLS.map((name) => written.names.indexOf(name));
  const observed = productionKeys(written).map((key) => counts.get(key) ?? 0);
  const totals = written.names.map(() => ({ observed: 0, prior: 0 }));
  written.productions.forEach(({ left, cost, error }, index) => {
    if (error) return;
    totals[left].observed += observed[index];
    totals[left].prior += Math.exp(-cost);
  });
  const costOf = ({ left, right, cost, error }: Production, index: number): number => {
    // An error's cost is written net of the gain from matching a particular word.
    if (error) return right.reduce((sum, symbol) => sum - (isLiteral(symbol) ? terminalShares[symbol] : 0), cost);
    if (fallback.includes(left)) return cost;
    const prior = (PRIOR_OBSERVATIONS * Math.exp(-cost)) / totals[left].prior;
    return Math.max(0, Math.log((totals[left].observed + PRIOR_OBSERVATIONS) / (observed[index] + prior)));
  };
  const isLiteral = (symbol: number): boolean => written.terminals[symbol]?.kind === 'literal';
  const productions = written.productions.map((production, index) => ({
    ...production,
    cost: costOf(production, index),
  }));
  return { grammar: { ...written, productions }, terminalShares };
}

/** What each production's count is filed under. Those that differ only in their features are numbered. */
export function productionKeys({ productions, names }: Grammar): string[] {
  const seen = new Map<string, number>();
  return productions.map(({ left, right }) => {
    const key = `${names[left]} -> ${right.map((symbol) => names[symbol]).join(' ')}`;
    const earlier = seen.get(key) ?? 0;
    seen.set(key, earlier + 1);
    return earlier === 0 ? key : `${key} #${earlier + 1}`;
  });
}
