/**
 * Grammars and their parsers: .ecfg, Earley over lattices, forests, CYK and enumeration.
 * It must not know any particular language, nor files or editors.
 */
export { Chart, END_OF_INPUT } from './chart';
export { CykMatrix } from './cyk/matrix';
export { NormalForm } from './cyk/normal-form';
export { cykTrees } from './cyk/trees';
export { drawTree, type LabelledTree, labelTree } from './drawing';
export { chartOf, earleyIntersection } from './earley-intersection';
export { GRAMMAR_LIMITS } from './ecfg/faults';
export { GrammarError, inspectGrammar, readGrammar, type SymbolMention } from './ecfg';
export { FiniteLanguage, type WeightedString } from './enumeration/finite-language';
export type { Intersection } from './enumeration/intersection';
export { ANY_TERMINAL, type TokenArc } from './forest';
export { ANY_FEATURES, type ErrorAction, type ErrorRule, type FixStep, type Grammar, type Production } from './grammar';
export { grammarFromJson, type GrammarJson, grammarToJson } from './grammar-json';
export { withRoom } from './growth';
export { type LatticeParse, parseLattice } from './lattice-parsing';
export { Lexer } from './lexer';
export { plainGrammar } from './plain-grammar';
export { END, PrefixParser, type Recognizer, REJECTED } from './prefix-parser';
export { type LatticeNode, ReusedChart } from './reused-chart';
export { SequenceTable } from './sequence-table';
export { tablesOf } from './tables';
export { editAutomaton, HOLE, MAX_DISTANCE, type TokenAutomaton } from './token-automaton';
export { TreebankReader } from './treebank/reader';
export { RuleCounts } from './treebank/rule-counts';
export { bestTree, type Branch, type Leaf, rankedTrees, type Tree } from './trees';
export { productiveSymbols, reachableSymbols } from './usefulness';
