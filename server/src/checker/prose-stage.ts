import {
  type Skipped,
  type Passage,
  type Span,
  shiftProblem,
  shiftSpan,
  countBefore,
  finish,
  type Work,
} from '../core';
import {
  boundedSentences,
  type Extractor,
  fitToSource,
  type Vouching,
  Charts,
  type Sentence,
  toSentence,
} from '../prose';
import type { EnglishSentence } from './corrections';
import type { Engines } from './engines';
import { KnownPassage, type KnownSentence } from './known-passage';
import { ReaderQueue } from './reader-queue';
import { SentenceCheck } from './sentence-check';
import { isCategoryEnabled, isWanted, type Settings } from './settings/settings';
import { toCheck, type CheckStage, type StageRun } from './stage';
import { DocumentVocabulary, type VouchingVocabulary } from './vocabulary/document-vocabulary';

/** How far a passage too short to show its own language looks for one that does. */
const NEIGHBOURS_ASKED = 3;
/** The sentences whose charts a document keeps, so that typing redoes only the columns from the edit on. */
const CHARTS_KEPT = 4;
/** Of those that were checked before. */
const PASSAGES_PER_STEP = 200;

/** Spelling and grammar. A sentence is checked again only if its text, or what vouches for its words, changed. */
export class ProseStage implements CheckStage {
  readonly name = 'spelling and grammar';
  readonly reader: ReaderQueue;
  /** Made at the first edit: a document that is only checked once has no use for its charts. */
  private charts: Charts | undefined;
  private settings: Settings | undefined;
  /** The passages of the last version, by their text. */
  private known = new Map<string, KnownPassage[]>();

  constructor(
    private readonly engines: Engines,
    private readonly extractor: Extractor,
    private readonly vocabulary: DocumentVocabulary,
  ) {
    this.reader = new ReaderQueue(engines);
  }

  *check(run: StageRun): Work<void> {
    const { settings } = run;
    this.reader.restart(run.focus);
    if (run.isEdited) this.charts ??= new Charts(CHARTS_KEPT);
    if (!isCategoryEnabled(settings, 'spelling') && !isCategoryEnabled(settings, 'grammar')) return;
    const extract = yield* this.extractor.extract(run.text, run.edited);
    if (run.edited) return yield* this.glance(run, extract.passages);
    extract.skipped.forEach(run.skip);
    const passages = extract.passages.filter((passage) => isWanted(passage, settings));
    const read = this.recall(passages, settings);
    const vocabulary = this.vocabulary.at(run.text, settings);

    // What is known costs next to nothing, so it comes first; then the rest, from the edited place on.
    const order = passages.map((_, index) => index);
    const edited = Math.max(0, countBefore(passages, ({ start }) => start <= run.focus) - 1);
    const unread = [...order.slice(edited), ...order.slice(0, edited)].filter((index) => !read[index].isChecked);
    const inTurn = [...order.filter((index) => read[index].isChecked), ...unread];
    for (const [turn, index] of inTurn.entries()) {
      if (!read[index].isQuiet) yield* this.checkPassage(run, passages[index], read, index, vocabulary);
      if ((turn + 1) % PASSAGES_PER_STEP === 0) yield;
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
        const vouching = yield* vouchingFor(sentence, vocabulary);
        sentences.push({ ...passage, start: passage.start + sentence.start, text: sentence.text, vouching });
      }
    }
    const tooLong = read.flatMap((passage, index) =>
      passage.skipped.map((part) => shiftSpan(part, passages[index].start)),
    );
    return { sentences, skipped: [...skipped, ...tooLong] };
  }

  /** Also those that a check leaves out, for their language or by the settings. */
  allSentences(text: string): Passage[] {
    return finish(this.extractor.extract(text)).passages.flatMap((passage) => boundedSentences(passage).sentences);
  }

  sentenceAt(text: string, offset: number, settings: Settings): PlacedSentence | undefined {
    const holds = ({ start, text }: Passage): boolean => start <= offset && offset <= start + text.length;
    const passage = finish(this.extractor.extract(text)).passages.find(holds);
    const found = passage && boundedSentences(passage).sentences.find(holds);
    if (!found) return undefined;
    const sentence = toSentence(found.text, found.kind, settings.prose.profile);
    return { start: found.start, end: found.start + found.text.length, sentence };
  }

  private *glance(run: StageRun, all: readonly Passage[]): Work<void> {
    const { text, settings } = run;
    const edited = toCheck(all, run).filter((passage) => isWanted(passage, settings));
    if (edited.length === 0) return;
    const [first, last] = [all.indexOf(edited[0]), all.indexOf(edited.at(-1)!)];
    const near = all
      .slice(Math.max(0, first - NEIGHBOURS_ASKED), last + 1 + NEIGHBOURS_ASKED)
      .filter((passage) => isWanted(passage, settings));
    const read = near.map((passage) => this.knownAs(passage, settings));
    const vocabulary = this.vocabulary.roughlyAt(text, settings);
    for (const passage of edited) yield* this.checkPassage(run, passage, read, near.indexOf(passage), vocabulary);
  }

  /** Forgets all other passages. */
  private recall(passages: readonly Passage[], settings: Settings): KnownPassage[] {
    const old = settings === this.settings ? this.known : undefined;
    this.settings = settings;
    this.known = new Map();
    return passages.map((passage) => this.knownAs(passage, settings, old));
  }

  private knownAs(passage: Passage, settings: Settings, old?: ReadonlyMap<string, KnownPassage[]>): KnownPassage {
    const sameText = this.known.get(passage.text) ?? old?.get(passage.text) ?? [];
    this.known.set(passage.text, sameText);
    let read = sameText.find(({ kind }) => kind === passage.kind);
    if (!read) sameText.push((read = new KnownPassage(this.engines, passage, settings)));
    return read;
  }

  private *checkPassage(
    run: StageRun,
    passage: Passage,
    all: readonly KnownPassage[],
    index: number,
    vocabulary: VouchingVocabulary,
  ): Work<void> {
    const read = all[index];
    for (const part of read.skipped) run.skip(shiftSpan(part, passage.start));
    for (const sentence of read.sentences) {
      const start = passage.start + sentence.start;
      const wasChecked = sentence.isChecked;
      try {
        if (!wasChecked) yield* this.engines.decoder.load(passage.kind, run.settings.prose);
        if (isForeign(sentence, all, index)) {
          if (!wasChecked) sentence.leave();
        } else {
          const vouching = yield* vouchingFor(sentence, vocabulary);
          const check = sentence.check(vouching, (tokenized, vouched) => {
            const key = `${tokenized.kind} ${vouched}\n${tokenized.text}`;
            const begin = (): SentenceCheck => this.begin(tokenized, key, vouching, run.settings);
            return run.ledger?.resultOf(key, begin) ?? begin();
          });
          for (const problem of check.problems) {
            run.report(shiftProblem(fitToSource(problem, { ...passage, text: sentence.text }), start));
          }
          if (check.awaits) this.enqueue(run, check, { start, end: start + sentence.text.length });
        }
      } catch (error) {
        run.fail({ start, end: start + sentence.text.length }, error);
      }
      if (!wasChecked) yield;
    }
  }

  private begin(sentence: Sentence, key: string, vouching: Vouching, settings: Settings): SentenceCheck {
    const { decoder, networks } = this.engines;
    return this.engines.sentenceChecks(settings).get(key, () => {
      const charts = this.charts ?? this.engines.charts;
      const lattice = decoder.latticeOf(sentence, { options: settings.prose, vouching, charts });
      const check = new SentenceCheck(decoder, lattice, charts, networks !== undefined);
      if (check.awaits) this.reader.keep(check, lattice);
      return check;
    });
  }

  private enqueue(run: StageRun, check: SentenceCheck, span: Span): void {
    // The space after a sentence is typed at its end.
    if (!run.isEdited || run.focus < span.start || run.focus > span.end + 1) return this.reader.add(check, span.start);
    run.keep(span);
    // The next key would outdate the answer. If none comes, the check that follows a glance asks.
    if (run.edited && /\p{L}/u.test(run.text[run.edited.end - 1] ?? '')) return;
    const hasEnded = run.focus >= span.end - 1 && /[.!?]/.test(run.text[span.end - 1]);
    this.reader.addEdited(check, span.start, hasEnded);
  }
}

function* vouchingFor({ unknownWords, rareWords }: KnownSentence, vocabulary: VouchingVocabulary): Work<Vouching> {
  const familiar = yield* vocabulary.familiar(unknownWords);
  return { familiar, names: [...(yield* vocabulary.vouched(unknownWords, rareWords)).keys()] };
}

/** A heading or a table cell is too short to tell, and is taken to be in the language of the text round it. */
function isForeign(sentence: KnownSentence, passages: readonly KnownPassage[], index: number): boolean {
  if (sentence.unknownWords.length === 0) return false;
  if (sentence.isForeign) return true;
  for (let distance = 0; distance <= NEIGHBOURS_ASKED; distance++) {
    const verdict = passages[index + distance]?.isForeign ?? passages[index - distance]?.isForeign;
    if (verdict !== undefined) return verdict;
  }
  return false;
}

export interface PlacedSentence extends Span {
  /** Its tokens count their offsets from `start`. */
  readonly sentence: Sentence;
}
