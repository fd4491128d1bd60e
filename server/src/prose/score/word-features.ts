/** What an arc's words and their place say, apart from any model of the sentence. */
import { editCost } from '../../automata';
import { UNKNOWN } from '../../ngram';
import type { Dictionary, WrittenWord } from '../language/dictionary';
import { soundKey } from '../language/sound-key';
import { Trait } from '../language/word-list';
import type { Candidate } from '../propose/candidate';
import type { SentenceContext } from '../propose/context';
import { isCompound, isFumble } from '../propose/name-slips';
import type { Features } from './named-features';

const PREFIX = /^(?:un|re|de|pre|non|sub|mis|dis|in|co|over|under|auto|multi|inter|semi|anti|post|meta|super|micro)/;
const SUFFIX = /(?:e[drs]|ers|ors?|ings?|able|ly|ness|less|ish|y|ify|i[sz](?:e[ds]?|ing|ation)|ity|ism|ists?|al|ic)$/;
const MIN_PART_LENGTH = 3;
/** Chance seldom puts a name or a coinage of this length one edit from a word. */
const LONG_WORD = 7;
const MAX_EDITS = 4;
/** Too few sentences are longer for `select` to have learnt what that means. */
const MAX_TOKENS = 50;

/** Whether the surroundings make a name or a term of art likely. */
export function describePlace(context: SentenceContext, from: number, to: number): Features {
  const { tokens } = context.sentence;
  const { shape = 'lower', key = '' } = context.words[from] ?? {};
  const neighbours = [context.words[from - 1], context.words[to]];
  const sameShape = shape === 'lower' ? 0 : neighbours.filter((word) => word?.shape === shape).length;
  const first = Math.max(0, from - MAX_TOKENS);
  const isQuote = (at: number): boolean => tokens[at]?.text === '"' || tokens[at]?.text === "'";
  return {
    opensWithCapital: shape === 'capital' && context.opensSentence(from),
    innerCapital: shape === 'capital' && !context.opensSentence(from),
    inCapitals: shape === 'upper',
    likeAcronym: shape === 'upper' && sameShape === 0 && key.length <= 5,
    neighboursInSameCase: sameShape,
    neighboursThatAreNames: neighbours.filter((word) => word?.traits && !(word.traits & Trait.word)).length,
    neighboursThatAreNotWords: neighbours.filter((word) => word === undefined).length,
    glued: to > from && context.isGlued(from, to),
    atStart: context.opensSentence(from),
    afterCode: tokens[from - 1]?.kind === 'stand-in',
    beforeCode: tokens[to]?.kind === 'stand-in',
    quoted: isQuote(from - 1) || isQuote(to),
    isScrap: tokens.length <= 3,
    // The parser loses its way in what it has to get through.
    tokens: Math.min(tokens.length, MAX_TOKENS),
    tokensBefore: from - first,
    marksBefore: tokens.slice(first, from).filter(({ kind }) => kind === 'punctuation').length,
    capitalsBefore: context.words.slice(first + 1, from).filter((word) => word && word.shape !== 'lower').length,
    technicalShare: technicalShare(context),
  };
}

const ofWord = new WeakMap<WrittenWord, Features>();

/** Whether it looks like a name, a rare word or a coinage. */
export function describeWord(word: WrittenWord, dictionary: Dictionary): Features {
  if (!ofWord.has(word)) ofWord.set(word, featuresOfWord(word, dictionary));
  return ofWord.get(word)!;
}

function featuresOfWord({ key, traits, term, accepted }: WrittenWord, dictionary: Dictionary): Features {
  const has = (trait: number): boolean => (traits & trait) !== 0;
  const listed = { word: has(Trait.word), name: has(Trait.name), jargon: has(Trait.jargon) };
  const shared = {
    ...listed,
    length: Math.log(key.length),
    unseen: term.id === UNKNOWN,
    technical: has(Trait.technical),
  };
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
    unknown: true,
    wellKnownMisspelling: has(Trait.misspelling),
    spelling,
    spellingPerLetter: spelling / (key.length + 1),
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
    compoundOfCommonWords: isCompound(key, dictionary, 0),
    accented: /[^a-z']/.test(key),
  };
}

/** How it differs from the lower-case text that was written. */
export function describeCandidate({ text, terms, traits, origin }: Candidate, written: string): Features {
  const meant = text.toLowerCase();
  const edits = editCost(written, meant);
  const inside = written[0] === meant[0] && written.slice(-2) === meant.slice(-2);
  return {
    edits: Math.min(edits, MAX_EDITS),
    fumble: isFumble(written, meant),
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
    meantTechnical: (traits & Trait.technical) !== 0,
    meantJargon: (traits & Trait.jargon) !== 0,
  };
}

const technicalShares = new WeakMap<SentenceContext, number>();

/** Of the sentence's tokens, those that are code or belong to manuals. */
function technicalShare(context: SentenceContext): number {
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
