import type { Skipped } from '../core/limits';
import type { Passage } from '../core/passage';
import { shiftProblem, shiftSpan } from '../core/problem';
import { countBefore } from '../core/search';
import { finish, type Work } from '../core/work';
import { boundedSentences } from '../prose/text/long-sentences';
import type { Extractor } from '../prose/markup/extract';
import { fitToSource } from '../prose/markup/source-edits';
import { toSentence } from '../prose/text/tokenizer';
import type { PlacedSentence } from './analysis';
import type { EnglishSentence } from './corrections';
import type { Engines } from './engines';
import { ReadPassage, type ReadSentence } from './read-passage';
import { isCategoryEnabled, type Settings } from './settings/settings';
import type { Stage, StageRun } from './stage';
import type { DocumentVocabulary, Vocabulary } from './vocabulary/document-vocabulary';

/** How far a passage too short to show its own language looks for one that does. */
const NEIGHBOURS_ASKED = 3;

/** Spelling and grammar. A sentence is checked again only if its text, or what vouches for its words, changed. */
export class ProseStage implements Stage {
  readonly name = 'spelling and grammar';
  private settings: Settings | undefined;
  /** The passages of the last version, by their text. */
  private known = new Map<string, ReadPassage[]>();

  constructor(
    private readonly engines: Engines,
    private readonly extractor: Extractor,
    private readonly vocabulary: DocumentVocabulary,
  ) {}

  *check(run: StageRun): Work<void> {
    const { settings } = run;
    if (!isCategoryEnabled(settings, 'spelling') && !isCategoryEnabled(settings, 'grammar')) return;
    const extract = yield* this.extractor.extract(run.text);
    extract.skipped.forEach(run.skip);
    const passages = extract.passages.filter((passage) => isWanted(passage, settings));
    const read = this.recall(passages, settings);
    const vocabulary = this.vocabulary.at(run.text, settings);

    // What is known costs next to nothing, so it comes first; then the rest, from the edited place on.
    const order = passages.map((_, index) => index);
    const edited = Math.max(0, countBefore(passages, ({ start }) => start <= run.focus) - 1);
    const unread = [...order.slice(edited), ...order.slice(0, edited)].filter((index) => !read[index].isChecked);
    for (const index of [...order.filter((index) => read[index].isChecked), ...unread]) {
      if (!read[index].isQuiet) yield* this.checkPassage(run, passages[index], read, index, vocabulary);
    }
  }

  /** The sentences that a check reads, and the parts that it skips. */
  *sentences(text: string, settings: Settings): Work<{ sentences: EnglishSentence[]; skipped: Skipped[] }> {
    const { passages, skipped } = yield* this.extractor.extract(text);
    const read = this.recall(passages, settings);
    const vocabulary = this.vocabulary.at(text, settings);
    const sentences: EnglishSentence[] = [];
    for (const [index, passage] of passages.entries()) {
      for (const sentence of read[index].sentences.filter((sentence) => !isForeign(sentence, read, index))) {
        const familiar = yield* vocabulary.familiar(sentence.unknownWords);
        const vouched = yield* vocabulary.vouched(sentence.unknownWords, sentence.rareWords);
        sentences.push({ ...passage, start: passage.start + sentence.start, text: sentence.text, familiar, vouched });
      }
    }
    const tooLong = read.flatMap((passage, index) =>
      passage.skipped.map((part) => shiftSpan(part, passages[index].start)),
    );
    return { sentences, skipped: [...skipped, ...tooLong] };
  }

  sentenceAt(text: string, offset: number, settings: Settings): PlacedSentence | undefined {
    const holds = ({ start, text }: Passage): boolean => start <= offset && offset <= start + text.length;
    const passage = finish(this.extractor.extract(text)).passages.find(holds);
    const found = passage && boundedSentences(passage).sentences.find(holds);
    if (!found) return undefined;
    const sentence = toSentence(found.text, found.kind, settings.prose.profile);
    return { start: found.start, end: found.start + found.text.length, sentence };
  }

  private recall(passages: readonly Passage[], settings: Settings): ReadPassage[] {
    const old = settings === this.settings ? this.known : undefined;
    this.settings = settings;
    this.known = new Map();
    return passages.map((passage) => {
      const sameText = this.known.get(passage.text) ?? old?.get(passage.text) ?? [];
      this.known.set(passage.text, sameText);
      let read = sameText.find(({ kind }) => kind === passage.kind);
      if (!read) sameText.push((read = new ReadPassage(this.engines, passage, settings)));
      return read;
    });
  }

  private *checkPassage(
    run: StageRun,
    passage: Passage,
    all: readonly ReadPassage[],
    index: number,
    vocabulary: Vocabulary,
  ): Work<void> {
    const read = all[index];
    for (const part of read.skipped) run.skip(shiftSpan(part, passage.start));
    for (const sentence of read.sentences) {
      const start = passage.start + sentence.start;
      const wasChecked = sentence.isChecked;
      try {
        if (isForeign(sentence, all, index)) {
          if (!wasChecked) sentence.leave();
        } else {
          const familiar = yield* vocabulary.familiar(sentence.unknownWords);
          const vouched = yield* vocabulary.vouched(sentence.unknownWords, sentence.rareWords);
          for (const problem of sentence.problems(familiar, vouched)) {
            run.report(shiftProblem(fitToSource(problem, { ...passage, text: sentence.text }), start));
          }
        }
      } catch (error) {
        run.fail({ start, end: start + sentence.text.length }, error);
      }
      if (!wasChecked) yield;
    }
  }
}

function isWanted({ kind }: Passage, { comments, strings }: Settings): boolean {
  return kind === 'comment' ? comments : kind !== 'string' || strings;
}

/** A heading or a table cell is too short to tell, and is taken to be in the language of the text round it. */
function isForeign(sentence: ReadSentence, passages: readonly ReadPassage[], index: number): boolean {
  if (sentence.unknownWords.length === 0) return false;
  if (sentence.isForeign) return true;
  for (let distance = 0; distance <= NEIGHBOURS_ASKED; distance++) {
    const verdict = passages[index + distance]?.isForeign ?? passages[index - distance]?.isForeign;
    if (verdict !== undefined) return verdict;
  }
  return false;
}
