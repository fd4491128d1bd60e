import { editCost } from '../../automata/levenshtein';
import { UNKNOWN } from '../../ngram/vocabulary';
import { type Candidate, termsAlone } from '../propose/candidate';
import type { Context } from '../propose/context';
import type { Dictionary, WrittenWord } from '../language/dictionary';
import { type Evidence, ngramChange } from '../spelling/proposal';
import { soundKey } from '../language/sound-key';
import { Trait } from '../language/word-list';

/** What the judge weighs, by name; true counts as 1. After any change here, refit it with the spelling-judge step. */
export type Features = Readonly<Record<string, number | boolean>>;

const PREFIX = /^(?:un|re|de|pre|non|sub|mis|dis|in|co|over|under|auto|multi|inter|semi|anti|post|meta|super|micro)/;
const SUFFIX = /(?:e[drs]|ers|ors?|ings?|able|ly|ness|less|ish|y|ify|i[sz](?:e[ds]?|ing|ation)|ity|ism|ists?|al|ic)$/;
const MIN_PART_LENGTH = 3;
/** Chance seldom puts a name or a coinage of this length one edit from a word. */
const LONG_WORD = 7;
/** Costs are given in units of five nats, which makes them about as large as the other features. */
const NATS = 1 / 5;

/** How much better than by chance each reading follows the words before it, and leads to those after. */
export function describeFit(evidence: Evidence): Features {
  const { context, from, to, candidate, asWritten, asMeant } = evidence;
  const written = termsAlone(context.writtenTerms(from, to));
  const meant = termsAlone(candidate.terms);
  const next = context.nextAlone(to);
  return {
    bias: 1,
    ngramChange: ngramChange(evidence) * NATS,
    writtenAlone: written * NATS - 2,
    meantAlone: meant * NATS - 2,
    writtenFollows: (written - asWritten.own) * NATS,
    writtenLeads: (next - asWritten.next) * NATS,
    meantFollows: (meant - asMeant.own) * NATS,
    meantLeads: (next - asMeant.next) * NATS,
  };
}

/** Whether the surroundings make a name or a term of art likely. */
export function describePlace({ context, from, to }: Evidence): Features {
  const { tokens } = context.sentence;
  const { shape, key } = context.words[from]!;
  const neighbours = [context.words[from - 1], context.words[to]];
  const sameShape = shape === 'lower' ? 0 : neighbours.filter((word) => word?.shape === shape).length;
  const isQuote = (at: number): boolean => tokens[at]?.text === '"' || tokens[at]?.text === "'";
  return {
    opensWithCapital: shape === 'capital' && context.opensSentence(from),
    innerCapital: shape === 'capital' && !context.opensSentence(from),
    inCapitals: shape === 'upper',
    likeAcronym: shape === 'upper' && sameShape === 0 && key.length <= 5,
    neighboursInSameCase: sameShape,
    neighboursThatAreNames: neighbours.filter((word) => word?.traits && !(word.traits & Trait.word)).length,
    neighboursThatAreNotWords: neighbours.filter((word) => word === undefined).length,
    glued: context.isGlued(from, to),
    quoted: isQuote(from - 1) || isQuote(to),
    sentenceLength: Math.min(tokens.length, 12) / 12,
    technicalShare: 2 * technicalShare(context),
  };
}

/** Whether it looks like a name, a rare word or a coinage. */
export function describeWord({ key, traits, term, accepted }: WrittenWord, dictionary: Dictionary): Features {
  const has = (trait: number): boolean => (traits & trait) !== 0;
  const listed = { word: has(Trait.word), name: has(Trait.name), jargon: has(Trait.jargon) };
  const shared = { ...listed, length: Math.log(key.length) - 1.5, unseen: term.id === UNKNOWN };
  if (accepted) return shared;

  const isWord = (part: string, trait = Trait.word | Trait.jargon): boolean =>
    part !== key && part.length >= MIN_PART_LENGTH && (dictionary.list.traitsOf(part) & trait) !== 0;
  const splitsInto = (isPart: (part: string) => boolean): boolean =>
    key.split('').some((_, at) => isPart(key.slice(0, at)) && isPart(key.slice(at)));
  const stem = key.replace(SUFFIX, '');
  const spelling = dictionary.spellingCost(key);
  return {
    ...shared,
    short: key.length <= 3,
    spelling: (spelling / 2) * NATS,
    spellingPerLetter: spelling / (key.length + 1) / 2,
    acronym: has(Trait.acronym),
    rareWord: has(Trait.rareWord),
    rareName: has(Trait.rareName),
    obscureWord: dictionary.list.isObscure(key),
    seen: has(Trait.seen),
    seenOften: has(Trait.seenOften),
    prefixed: isWord(key.replace(PREFIX, '')),
    suffixed: isWord(stem) || isWord(`${stem}e`),
    plural: isWord(key.replace(/(?<![sxhy])s$/, ''), Trait.word | Trait.jargon | Trait.rareWord | Trait.name),
    compoundOfLongWords: splitsInto((part) => part.length > MIN_PART_LENGTH && isWord(part)),
    compound: splitsInto((part) => isWord(part)),
    accented: /[^a-z']/.test(key),
  };
}

/** How it differs from the lower-case text that was written. */
export function describeCandidate({ text, terms, traits, edit, origin }: Candidate, written: string): Features {
  const meant = text.toLowerCase();
  const edits = editCost(written, meant);
  const inside = written[0] === meant[0] && written.slice(-2) === meant.slice(-2);
  return {
    edit: edit * NATS - 1.5,
    moreEdits: edits - 1,
    oneEditInLongWord: edits === 1 && written.length >= LONG_WORD,
    editsInside: origin === 'letters' && inside,
    soundsAlike: soundKey(written) === soundKey(meant),
    otherInitial: written[0] !== meant[0],
    dropsFinalS: written.endsWith('s') && !meant.endsWith('s'),
    addsEnding: meant.startsWith(written),
    dropsEnding: written.startsWith(meant),
    dropsBeginning: written.endsWith(meant),
    apostrophe: meant.includes("'") !== written.includes("'"),
    meantName: meant !== text,
    meantUnseen: terms[0].id === UNKNOWN,
    meantJargon: (traits & Trait.jargon) !== 0,
    [origin]: true,
  };
}

const technicalShares = new WeakMap<Context, number>();

/** Of the sentence's tokens, those that are code or belong to manuals. */
function technicalShare(context: Context): number {
  let share = technicalShares.get(context);
  if (share === undefined) {
    const { tokens } = context.sentence;
    const technical = tokens.filter(
      ({ kind }, at) => kind === 'stand-in' || (context.words[at]?.traits ?? 0) & Trait.technical,
    );
    technicalShares.set(context, (share = technical.length / (tokens.length + 1)));
  }
  return share;
}
