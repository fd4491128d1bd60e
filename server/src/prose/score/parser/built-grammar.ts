import { type Assets, hashText } from '../../../core';
import { type GrammarJson, grammarFromJson, grammarToJson } from '../../../parsing';
import { type EstimatedGrammar, GRAMMAR_SOURCES, estimateGrammar } from './estimates';

export const BUILT_GRAMMAR_FILE = 'language-models/english-grammar.json';

interface BuiltGrammar {
  /** Of the files that it was built from. */
  readonly hashes: readonly number[];
  readonly grammar: GrammarJson;
  readonly terminalShares: readonly number[];
}

/** As it was built with the models, unless its sources have been edited since. */
export function loadGrammar(assets: Assets): EstimatedGrammar {
  const built: BuiltGrammar = JSON.parse(assets.text(BUILT_GRAMMAR_FILE));
  if (built.hashes.join() !== hashesOfSources(assets).join()) return estimateGrammar(assets);
  return { grammar: grammarFromJson(built.grammar), terminalShares: Float64Array.from(built.terminalShares) };
}

/** The text of `BUILT_GRAMMAR_FILE`. */
export function buildGrammar(assets: Assets): string {
  const { grammar, terminalShares } = estimateGrammar(assets);
  const hashes = hashesOfSources(assets);
  const built: BuiltGrammar = { hashes, grammar: grammarToJson(grammar), terminalShares: [...terminalShares] };
  return `${JSON.stringify(built)}\n`;
}

function hashesOfSources(assets: Assets): number[] {
  return GRAMMAR_SOURCES.map((path) => hashText(assets.text(path)));
}
