/** `emend/toolkit`: the parts that Emend is made of, for building a corrector of your own. See docs/toolkit.md. */
export { compose } from './automata/compose';
export { type Path, kBest } from './automata/k-best';
export { Lattice, prune } from './automata/lattice';
export { type NearbyWord, nearbyWords } from './automata/levenshtein';
export { BOOLEAN, LOG, PROBABILITY, type Semiring, TROPICAL } from './automata/semiring';
export { type Arc, type Label, Machine, type Stage, type Transducer } from './automata/transducer';
export { WordGraph } from './automata/word-graph';
export { Ngrams } from './ngram/ngrams';
export type { TrainingOptions } from './ngram/train';
export type { LabelledTree } from './parsing/drawing';
export { GrammarError, readGrammar } from './parsing/ecfg';
export type { Grammar } from './parsing/grammar';
export { type LatticeParse, parseLattice } from './parsing/lattice-parsing';
