/**
 * Reads the .ecfg format, and lowers its groups, repeats and features to a `Grammar`.
 * It must not know how a grammar is parsed with.
 */
import type { Grammar } from '../grammar';
import { GRAMMAR_LIMITS, GrammarError, type GrammarFault } from './faults';
import { Lowering, type SymbolMention } from './lowering';
import { readDeclarations } from './reader';

export { GrammarError, type GrammarFault, type SymbolMention };

/** Reads an .ecfg text, and throws its first fault as a `GrammarError`. */
export function readGrammar(text: string): Grammar {
  const { grammar, faults } = inspectGrammar(text);
  if (!grammar) throw new GrammarError(faults[0].kind, faults[0].message, faults[0]);
  return grammar;
}

export interface GrammarInspection {
  /** Absent if there is any fault. */
  readonly grammar?: Grammar;
  /** In the order of the file. */
  readonly faults: readonly GrammarFault[];
  readonly mentions: readonly SymbolMention[];
}

export function inspectGrammar(text: string): GrammarInspection {
  if (text.length > GRAMMAR_LIMITS.characters) {
    const message = `A grammar may be at most ${GRAMMAR_LIMITS.characters} characters long`;
    return { faults: [{ kind: 'invalid', message, start: 0, end: 0, line: 1 }], mentions: [] };
  }
  const faults: GrammarFault[] = [];
  const lowering = new Lowering(readDeclarations(text, faults), faults);
  const grammar = lowering.lower();
  return { grammar, faults: faults.sort((a, b) => a.start - b.start), mentions: lowering.mentions };
}
