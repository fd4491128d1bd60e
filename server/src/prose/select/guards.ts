/** What no evidence may change: the user's and the project's words, names, and what the writer meant to say. */
import { isInCode } from '../../core';
import type { ScoredArc, SentenceLattice } from '../score/lattice';

/** In a comment, "i" is an index, "?" may be a symbol, and capitals, commas and hyphens are left out on purpose. */
const RULES_OF_STYLE = new Set([
  'grammar/capital-i',
  'grammar/sentence-capital',
  'grammar/punctuation-spacing',
  'grammar/introductory-comma',
  'spelling/capital',
  'spelling/hyphen',
]);
const OPENS_PHRASE = /^[.?!:\-–—("']/;

export function isForbidden(arc: ScoredArc, lattice: SentenceLattice): boolean {
  const { from, to } = arc;
  // An insertion concerns the word that it goes before.
  const places = Array.from({ length: Math.max(to - from, 1) }, (_, at) => from + at);
  return (
    places.some((at) => isProtected(at, lattice)) ||
    (to > from && changesName(arc, lattice)) ||
    changesMention(arc, lattice) ||
    misjudgesSound(arc, lattice) ||
    breaksCompound(arc, lattice) ||
    dropsSoundRepeat(arc, lattice) ||
    restsOnGuess(arc, lattice) ||
    followsEitherNumber(arc, lattice)
  );
}

export function isStyleInCode(rule: string, { context }: SentenceLattice): boolean {
  return isInCode(context.sentence.kind) && RULES_OF_STYLE.has(rule);
}

function isProtected(at: number, { context, vouching }: SentenceLattice): boolean {
  const word = context.words[at];
  return word !== undefined && (word.own || vouching.names.includes(word.key));
}

/** A capital inside a sentence marks a real word as a name or a label. In code, capitals mark a constant or a licence. */
function changesName({ from, text }: ScoredArc, { context }: SentenceLattice): boolean {
  const { kind, tokens } = context.sentence;
  const word = context.words[from];
  const isLabel = (at: number): boolean => at > 0 && tokens[at].text === 'A' && !OPENS_PHRASE.test(tokens[at - 1].text);
  if (text === '' && from > 0 && isLabel(from - 1)) return true;
  if (!word) return false;
  // As in "vite-node": the names of packages are made of others in small letters.
  if (word.shape === 'lower') return text.toLowerCase() === word.key && context.isGlued(from, from + 1);
  if (word.shape === 'upper') return isInCode(kind);
  const isOpening = from === 0 || OPENS_PHRASE.test(tokens[from - 1].text);
  return word.accepted && !isOpening && word.key !== 'i' && (kind !== 'heading' || isLabel(from));
}

/** A real word alone in quotation marks is spoken of, as in `the "then" branch`, so its neighbours say nothing about it. */
function changesMention({ from, to }: ScoredArc, { context }: SentenceLattice): boolean {
  const { tokens } = context.sentence;
  const [before, after] = [tokens[from - 1], tokens[to]];
  return (
    to === from + 1 &&
    context.words[from]?.accepted === true &&
    before?.text === '"' &&
    after?.text === '"' &&
    !tokens[from].spaceBefore &&
    !after.spaceBefore
  );
}

/** "A" and "an" are swapped only where the next word's first sound is known. */
function misjudgesSound({ from, to, text }: ScoredArc, { context, proposers }: SentenceLattice): boolean {
  const [written, meant] = [context.text(from, to), text].map((article) => article.toLowerCase());
  if (meant !== 'a' && meant !== 'an') return false;
  const next = context.sentence.tokens.slice(to, to + 2).find(({ kind }) => kind !== 'punctuation');
  const onset = proposers.dictionary.data.onsets().of(next?.text ?? '');
  return onset === 'either' ? written === 'a' || written === 'an' : onset !== (meant === 'an' ? 'vowel' : 'consonant');
}

/**
 * A noun may describe itself, as in "template template argument": before another noun, or in a sentence that is about it.
 * And a term beside the word that it is short for, as in "ico icon", is no misspelling of it.
 */
function breaksCompound({ from, to, text }: ScoredArc, { context, tags }: SentenceLattice): boolean {
  const words = context.sentence.tokens.map((token) => token.text.toLowerCase());
  if (to !== from + 1) return false;
  if (context.words[from]?.accepted === false) {
    return words[from].length > 2 && words[to] !== words[from] && words[to]?.startsWith(words[from]);
  }
  const pair = [from - 1, from].find(
    (at) => words[at] === words[at + 1] && tags[at] === 'Noun' && tags[at + 1] === 'Noun',
  );
  return (
    pair !== undefined &&
    text !== words[from] &&
    (tags[pair + 2] === 'Noun' || words.filter((word) => word.startsWith(words[from])).length > 2)
  );
}

/** Each of the two words has its own part in "turn it on on Monday" and "what it is is a cache". */
function dropsSoundRepeat({ from, text, suspected }: ScoredArc, { context, tags }: SentenceLattice): boolean {
  if (text !== '' || suspected || !context.words[from] || context.words[from] !== context.words[from - 1]) return false;
  return tags[from - 1] === 'Particle' || (tags[from] === 'Be' && tags.slice(0, from).includes('WhNoun'));
}

/** A repeat that is there only if the word before is respelt waits until it has been. */
function restsOnGuess({ from, suspected }: ScoredArc, { assumed }: SentenceLattice): boolean {
  return (
    suspected?.suspicion.rule.id === 'grammar/doubled-word' &&
    assumed.some((arc) => arc.to === from || arc.from === from)
  );
}

/** "The data are" is as right as "the data is". */
function followsEitherNumber(
  { from, candidate, suspected }: ScoredArc,
  { context, proposers, tags }: SentenceLattice,
): boolean {
  const noun = context.words[from - 1];
  if (suspected || candidate.origin !== 'inflection' || !noun || !/^(?:Verb|Be|Have|Do)$/.test(tags[from])) {
    return false;
  }
  return proposers.dictionary.data
    .morphology()
    .nounAnalyses(noun.key)
    .some(({ form }) => form === 'either');
}
