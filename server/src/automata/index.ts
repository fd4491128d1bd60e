/**
 * Weighted finite-state machinery: semirings, transducers, k-best paths, word graphs and Levenshtein automata.
 * It must not know any particular language, nor files or editors.
 */
export { compose } from './compose';
export { kBest, type Path } from './k-best';
export { Lattice, prune } from './lattice';
export { editCost, type EditCosts, type NearbyWord, nearbyWords, type WordPrior, type WordSearch } from './levenshtein';
export { oneEditFrom } from './one-edit';
export { BOOLEAN, LOG, PROBABILITY, type Semiring, TROPICAL } from './semiring';
export { type Arc, type Label, Machine, type Stage, type Transducer } from './transducer';
export { readWordGraph } from './word-graph-file';
export { WordGraph } from './word-graph';
