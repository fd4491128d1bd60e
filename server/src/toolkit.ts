/** `emend/toolkit`: the parts that Emend is made of, for a corrector of your own. See docs/reference/toolkit.md. */
export {
  type Arc,
  BOOLEAN,
  compose,
  kBest,
  type Label,
  Lattice,
  LOG,
  Machine,
  type NearbyWord,
  nearbyWords,
  type Path,
  PROBABILITY,
  prune,
  type Semiring,
  type Stage,
  type Transducer,
  TROPICAL,
  WordGraph,
} from './automata';
export { Ngrams, type TrainingOptions } from './ngram';
export { type Grammar, GrammarError, type LabelledTree, type LatticeParse, parseLattice, readGrammar } from './parsing';
