import type { Problem } from '../core';
import {
  type Decoder,
  type QuickCheck,
  type ProseOptions,
  type SentenceLattice,
  type Vouching,
  type Charts,
  beforeReading,
  type Sentence,
  toSentence,
} from '../prose';

/** One sentence under one set of options, on its way from the quick check through the screen to the reader. */
export class SentenceCheck {
  /** What it waits for next. */
  awaits: 'screen' | 'reader' | undefined;
  /** Until the reader has answered, only what is certain. */
  problems: readonly Problem[];
  private readonly quick: QuickCheck;
  private readonly written: Pick<Sentence, 'kind' | 'text'>;
  private reading: Promise<void> | undefined;

  constructor(
    private readonly decoder: Decoder,
    lattice: SentenceLattice,
    charts: Charts,
    hasReader: boolean,
    private readonly options: ProseOptions = lattice.options,
    private readonly vouching: Vouching = lattice.vouching,
  ) {
    const { sentence } = lattice.context;
    this.written = { kind: sentence.kind, text: sentence.text };
    this.quick = decoder.check(sentence, { options, vouching, charts }, lattice);
    const isForScreen = lattice.hasGrammar && sentence.tokens.some(({ kind }) => kind === 'word');
    if (hasReader && options.reader) {
      this.awaits = this.quick.isDoubtful ? 'reader' : isForScreen ? 'screen' : undefined;
    }
    this.problems = this.awaits ? beforeReading(this.quick.problems) : this.quick.problems;
  }

  /** Made afresh each time: tokens weigh several times their text. */
  get sentence(): Sentence {
    return toSentence(this.written.text, this.written.kind, this.options.profile);
  }

  screened(isDoubted: boolean): void {
    if (this.awaits !== 'screen') return;
    if (isDoubted) this.awaits = 'reader';
    else this.settle();
  }

  /** `kept` is the lattice of the quick check, if the document still has it. */
  read(charts: Charts, kept?: SentenceLattice): Promise<void> {
    const setting = { options: this.options, vouching: this.vouching, charts };
    const read = async (): Promise<void> =>
      this.settle(await this.decoder.read(kept ?? this.decoder.latticeOf(this.sentence, setting), setting, this.quick));
    return (this.reading ??= read());
  }

  /** By default, with what was found without the reader. */
  settle(problems = this.quick.problems): void {
    this.awaits = undefined;
    this.problems = problems;
  }
}
