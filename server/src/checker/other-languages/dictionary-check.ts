import { type Passage, MAX_FIXES, shiftProblem, shiftSpan, type Problem, type Span, wordSet } from '../../core';
import { keyOf, fitToSource, boundedSentences, type Token, toSentence } from '../../prose';
import type { Engines } from '../engines';
import type { HunspellDictionary, Settings } from '../settings/settings';
import type { AsyncWork, StageRun } from '../stage';
import type { DocumentVocabulary } from '../vocabulary/document-vocabulary';
import { DictionarySpeller, type DictionaryCandidate } from './dictionary-speller';
import { startHunspell } from './hunspell';

/** A passage that tells its language less surely goes with those round it. */
const SURE = 0.9;
const NEIGHBOURS_ASKED = 10;
/** A sentence with this many unknown words, and this share of them, is in yet another language. */
const STRANGE = { unknownWords: 3, share: 0.5 };
/** In nats. A document holds about one in a hundred of a dictionary's forms, and is likeliest to mean one of those. */
const UNUSED_WORD_COST = Math.log(100);
/** Elsewhere, a capital within a sentence marks a name. */
const CAPITALISES_NOUNS = wordSet('de lb');
const WRITES_COMPOUNDS_CLOSED = wordSet('af da de et fi hu lb nb nl sv');
/** In any script, and neither in capitals nor in camel case. */
const WORD = /^\p{L}[\p{Ll}\p{Lo}\p{M}']+$/u;

const spellers = new WeakMap<HunspellDictionary, Promise<DictionarySpeller>>();

interface ReadPassage {
  /** Undefined when it is too short to tell. */
  readonly language: string | undefined;
  /** By the language that it was read in. */
  readonly readings: Map<string, Reading>;
}

interface Reading {
  readonly slips: readonly Slip[];
  /** It holds a word of the language that is not English too. */
  readonly isForeign: boolean;
}

/** It is a problem unless the document or the project vouches for its word. */
interface Slip {
  /** Its offsets count from the passage. */
  readonly token: Token;
  readonly candidates: readonly DictionaryCandidate[];
}

/** Spelling in one document's passages that are in a language for which the user has named a dictionary. */
export class DictionaryCheck {
  /** The passages of the last version, by their text. */
  private known = new Map<string, ReadPassage>();

  constructor(
    private readonly engines: Engines,
    private readonly vocabulary: DocumentVocabulary,
    readonly settings: Settings,
  ) {}

  /** Gives the passages that are plainly not English. */
  async *check(passages: readonly Passage[], { text, report }: StageRun): AsyncWork<Span[]> {
    const vocabulary = this.vocabulary.at(text, this.settings);
    const read: ReadPassage[] = [];
    for (const { text } of passages) {
      if (!this.known.has(text)) {
        yield void this.known.set(text, { language: this.languageOf(text), readings: new Map() });
      }
      read.push(this.known.get(text)!);
    }
    this.known = new Map(passages.map(({ text }, index) => [text, read[index]]));
    const foreign: Span[] = [];
    for (const [index, passage] of passages.entries()) {
      const language = languageAt(read, index);
      if (language === undefined || !this.settings.dictionaries.has(language)) continue;
      const { readings } = read[index];
      if (!readings.has(language)) readings.set(language, yield* this.readIn(language, passage));
      const { slips, isForeign } = readings.get(language)!;
      if (isForeign) foreign.push({ start: passage.start, end: passage.start + passage.text.length });
      for (const { token, candidates } of slips) {
        const word = keyOf(token.text);
        if ((yield* vocabulary.familiar([word])).length > 0 || (yield* vocabulary.vouched([word], [])).size > 0) {
          continue;
        }
        const problem = toProblem(token, this.ranked(candidates, text), passage.text);
        report(shiftProblem(fitToSource(problem, passage), passage.start));
      }
    }
    return foreign;
  }

  private ranked(candidates: readonly DictionaryCandidate[], text: string): string[] {
    const used = this.vocabulary.words.update(text);
    const costOf = ({ word, cost }: DictionaryCandidate): number =>
      cost + (used.has(keyOf(word)) ? 0 : UNUSED_WORD_COST);
    return candidates.toSorted((a, b) => costOf(a) - costOf(b)).map(({ word }) => word);
  }

  private languageOf(masked: string): string | undefined {
    const text = masked.replace(/\p{Co}|\uFFFC/gu, '');
    const [{ id, confidence }] = this.engines.detector.detect(text, this.settings.detectionModels);
    return confidence >= SURE && /^[a-z]{2,3}$/.test(id) ? id : undefined;
  }

  private async *readIn(language: string, passage: Passage): AsyncWork<Reading> {
    const speller = await this.spellerOf(this.settings.dictionaries.get(language)!);
    // It holds the user's own words too, and technical writing in any language is full of English.
    const english = this.engines.decoder.speller.dictionary(this.settings.prose);
    const slips: Slip[] = [];
    let isForeign = false;
    for (const { start, text, kind } of boundedSentences({ ...passage, start: 0 }).sentences) {
      const { tokens } = toSentence(text, kind);
      const words = [...tokens.keys()].filter((index) => WORD.test(tokens[index].text));
      const notEnglish = words.filter((index) => !english.lookUp(tokens[index].text).accepted);
      const unknown = notEnglish.filter((index) => !speller.accepts(tokens, index));
      isForeign ||= unknown.length < notEnglish.length;
      if (unknown.length >= STRANGE.unknownWords && unknown.length > STRANGE.share * words.length) continue;
      for (const index of unknown) {
        const token = tokens[index];
        if (index > words[0] && /^\p{Lu}/u.test(token.text) && !CAPITALISES_NOUNS.has(language)) continue;
        if (WRITES_COMPOUNDS_CLOSED.has(language) && speller.isCompound(token.text)) continue;
        const candidates = speller.candidates(tokens, index);
        if (candidates.length > 0) slips.push({ token: shiftSpan(token, start), candidates });
        yield;
      }
    }
    return { slips, isForeign };
  }

  private spellerOf(dictionary: HunspellDictionary): Promise<DictionarySpeller> {
    const { assets, decoder } = this.engines;
    const start = async (): Promise<DictionarySpeller> =>
      new DictionarySpeller(
        await startHunspell(assets, dictionary),
        decoder.speller.data.typingEdits(),
        dictionary.model,
      );
    if (!spellers.has(dictionary)) spellers.set(dictionary, start());
    return spellers.get(dictionary)!;
  }
}

function languageAt(passages: readonly ReadPassage[], index: number): string | undefined {
  for (let distance = 0; distance <= NEIGHBOURS_ASKED; distance++) {
    const language = passages[index + distance]?.language ?? passages[index - distance]?.language;
    if (language !== undefined) return language;
  }
  return undefined;
}

/** No fitted model says how sure a fix is, so none is safe. */
function toProblem({ start, end, text: word }: Token, corrections: readonly string[], passage: string): Problem {
  const apostrophe = passage.includes('’') ? '’' : "'";
  const texts = corrections.slice(0, MAX_FIXES).map((correction) => correction.replace(/['’]/g, apostrophe));
  const fixes = texts.map((text) => ({ title: `Replace with '${text}'`, safe: false, edits: [{ start, end, text }] }));
  const message = `'${word}' is not in the dictionary. Did you mean '${texts[0]}'?`;
  return { rule: 'spelling/typo', category: 'spelling', message, start, end, fixes };
}
