/** A hook applies a safe fix unseen, so it must be certain, have no rival, and rest on no other guess. */
import { editCost } from '../../automata';
import { wordSet } from '../../core';
import { SMALL_WORDS } from '../language/small-words';
import { Trait } from '../language/word-list';
import { RULES } from '../rules';
import type { SentenceLattice } from '../score/lattice';
import type { JudgedArc, Verdict } from './selector';
import { THRESHOLDS } from './thresholds';

/** Other small words may also be names or particles: "written to to", "looked at at least". */
const NEVER_TWICE = wordSet('the an and of are be');
const MAX_EDITS = 2;
/** A shorter unknown word is as often an abbreviation, unless it is a slip in one of the commonest words. */
const SHORT = { letters: 5, meantCost: 7.5 };
/** In nats: how much better than any other word the noisy channel must like a deletion. */
const DELETION_LEAD = 4;

/** `others` are the sentence's other verdicts, reported or not. */
export function isSafe(verdict: Verdict, others: readonly Verdict[], lattice: SentenceLattice): boolean {
  const [best, ...rivals] = verdict.cures;
  if (best.arc.demandedBy) return best.rule === RULES.dialect.id && rivals.length === 0;
  if (verdict.confidence < THRESHOLDS.safe || isRivalled(verdict, lattice) || lattice.options.profile === 'speech') {
    return false;
  }
  const isBeside = ({ confidence, cures: [{ arc }] }: Verdict): boolean =>
    confidence >= THRESHOLDS.hint / 2 && arc.from <= best.arc.to && best.arc.from <= arc.to;
  if (others.some(isBeside)) return false;
  if (!lattice.context.areAccepted(best.arc.from, best.arc.to)) return isPlainTypo(best, lattice);
  if (lattice.mended > 0) return false;
  switch (best.rule) {
    case 'grammar/a-an':
      return precedesPlainWord(best, lattice);
    case 'grammar/doubled-word':
      return isStutter(best, lattice);
    default:
      return best.rule === 'grammar/double-comparative' && precedesPlainWord(best, lattice) && best.arc.text === '';
  }
}

/** Another form of the same word that takes more edits, as `received` is for `recieve`, is a lesser rival. */
function isRivalled({ cures: [best, ...rivals] }: Verdict, { context }: SentenceLattice): boolean {
  const written = context.text(best.arc.from, best.arc.to).toLowerCase();
  const meant = best.arc.text.toLowerCase();
  const isFartherForm = (text: string): boolean =>
    meant !== '' && text.startsWith(meant.slice(0, -1)) && editCost(written, text) > editCost(written, meant);
  const shareOf = (cures: readonly JudgedArc[]): number => cures.reduce((sum, { probability }) => sum + probability, 0);
  const others = rivals.filter(({ arc }) => !isFartherForm(arc.text.toLowerCase()));
  return shareOf(others) > THRESHOLDS.safeRivals || shareOf(rivals) > THRESHOLDS.safeForms;
}

function isPlainTypo({ arc: { from, to, text, candidate }, rule }: JudgedArc, { context }: SentenceLattice): boolean {
  const word = context.words[from];
  // A capital may mean a name, and a hyphen a term of art.
  if (!word || rule === RULES.capital.id || to > from + 1 || (word.shape !== 'lower' && from > 0)) return false;
  // Programmers inflect their terms with an apostrophe: "stat'ing".
  if (word.key.includes("'") && !text.includes("'")) return false;
  const hasStrayApostrophe = word.ending !== '' || context.sentence.tokens[to]?.text === "'";
  if (rule === RULES.apostrophe.id && hasStrayApostrophe) return false;
  // A space may have slipped: `willr eturn`.
  if (!context.areAccepted(Math.max(0, from - 1), from) || !context.areAccepted(to, to + 1)) return false;
  if (word.traits & Trait.misspelling) return true;
  if (word.traits & (Trait.rareWord | Trait.seen) || candidate.origin === 'split' || candidate.origin === 'grammar') {
    return false;
  }
  if (word.key.length < SHORT.letters && candidate.terms[0].alone > SHORT.meantCost && rule !== RULES.apostrophe.id) {
    return false;
  }
  return editCost(word.key + word.ending, text.toLowerCase()) <= MAX_EDITS;
}

/** A word of the dictionary, whose sound is on record: not a term, a name or a word that makes "a" a variable. */
function precedesPlainWord({ arc, parse }: JudgedArc, { context }: SentenceLattice): boolean {
  const next = context.words[arc.to];
  if (!next || !context.isPlainWord(arc.to) || context.isGlued(arc.from, arc.to)) return false;
  const { tokens, text } = context.sentence;
  if (text.slice(tokens[arc.to - 1].end, tokens[arc.to].start) !== ' ') return false;
  return (
    (next.traits & Trait.word) !== 0 &&
    next.key.length > 3 &&
    !SMALL_WORDS.has(next.key) &&
    parse.features.correctedParses === true
  );
}

/** A small word twice on one line, where neither stands for another word as it does in `go the the page`. */
function isStutter({ arc, parse }: JudgedArc, { context, arcs }: SentenceLattice): boolean {
  const { tokens, text } = context.sentence;
  const [first, second] = [tokens[arc.from - 1], tokens[arc.from]];
  const isRival = ({ from, to, text, channel }: (typeof arcs)[number]): boolean =>
    text !== '' && to > arc.from - 1 && from <= arc.from && channel < arc.channel + DELETION_LEAD;
  return (
    NEVER_TWICE.has(second.text) &&
    text.slice(first.end, second.start) === ' ' &&
    parse.features.correctedParses === true &&
    !parse.features.writtenParses &&
    !arcs.some(isRival)
  );
}
