/** Samples in the form that python/emend_training/lessons.py reads: 16-bit integers, record after record. */
import { appendFileSync, writeFileSync } from 'node:fs';
import { OMISSIONS } from '../../../server/src/prose/language/small-words';
import type { Pieces } from '../../../server/src/prose/score/reader/pieces';
import type { EditArc } from '../../../server/src/prose/propose/arc';
import type { SentenceContext } from '../../../server/src/prose/propose/context';
import { arcsToRead, questionsOf } from '../../../server/src/prose/score/reader/questions';
import type { Sample } from './documentation';
import { makes, wordsOf } from './matching';
import { tokenChangeOf } from '../../../server/src/prose/text/token-change';
import type { Workbench } from './workbench';

/** A token's label. A gap's is one of the first two, or 1 plus the place of the missing word in `OMISSIONS`. */
const [UNSURE, RIGHT, WRONG] = [-1, 0, 1];
/** The word lists and the grammar doubt these by themselves. */
const FOUND_WITHOUT_SCREEN = new Set(['non-word', 'style', 'comma', 'hyphen']);
const MAX_PIECES = 96;
const NUMBERS_PER_WRITE = 1 << 20;

/**
 * A record is the counts of pieces, tokens and arcs, and its weight in hundredths; the pieces; for each token and the
 * sentence's end, its first piece, its label and its gap's label; and for each arc its question and whether it is right.
 */
export class LessonWriter {
  readonly tally = { sentences: 0, tokens: 0, mistakes: 0, unreached: 0 };
  private pending: number[] = [];

  /** The screen weighs no arcs, so its lessons go without them. */
  constructor(
    private readonly path: string,
    private readonly bench: Workbench,
    private readonly pieces: Pieces,
    private readonly withArcs: boolean,
  ) {
    writeFileSync(path, '');
  }

  add(sample: Sample, weight = 1): void {
    const context = this.bench.contextOf(sample);
    const { sentence } = context;
    const { pieces, starts } = this.pieces.encode(sentence.tokens);
    if (pieces.length > MAX_PIECES || sentence.tokens.length < 2) return;
    const labels = starts.map(() => RIGHT);
    const gaps = starts.map(() => RIGHT);
    const asked = questionsOf(this.arcsOf(sample, context), context, this.bench.data.inflections(), this.pieces);
    const arcs = asked.map(({ arc }) => arc);
    const right = new Set<unknown>();
    for (const edit of sample.edits) {
      const change = tokenChangeOf(sentence, [edit]);
      const { from, to } = change;
      const words = wordsOf(change.tokens);
      const omitted = from === to && words.length === 1 ? OMISSIONS.indexOf(words[0]) : -1;
      const mending = omitted >= 0 ? [] : arcs.filter((arc) => makes(change, sentence, arc));
      const isForScreen = !this.withArcs && !FOUND_WITHOUT_SCREEN.has(edit.kind);
      this.tally.mistakes++;
      if (omitted >= 0 && (this.withArcs || isForScreen)) gaps[from] = 1 + omitted;
      else if (isForScreen) labels[from] = WRONG;
      else if (mending.length > 0) {
        const anchor = mending.at(-1)!.from;
        for (const arc of mending) labels[arc.from] = arc.from === anchor ? WRONG : UNSURE;
        mending.forEach((arc) => right.add(arc));
      } else {
        this.tally.unreached++;
        labels.fill(UNSURE, from, Math.max(to, from + 1));
        gaps.fill(UNSURE, from, to + 1);
      }
    }
    const { pending } = this;
    pending.push(pieces.length, sentence.tokens.length, arcs.length, Math.round(100 * weight), ...pieces);
    starts.forEach((start, at) => pending.push(start, labels[at], gaps[at]));
    for (const { arc, question } of asked) pending.push(...question, Number(right.has(arc)));
    this.tally.sentences++;
    this.tally.tokens += sentence.tokens.length;
    if (pending.length > NUMBERS_PER_WRITE) this.flush();
  }

  flush(): void {
    appendFileSync(this.path, new Uint8Array(Int16Array.from(this.pending).buffer));
    this.pending = [];
  }

  /** Parsing is slow, and adds an arc of use only where a slip of grammar was planted. */
  private arcsOf(sample: Sample, context: SentenceContext): EditArc[] {
    if (!this.withArcs) return [];
    const needsParse = sample.edits.some(({ kind }) => kind.startsWith('grammar/'));
    return needsParse ? arcsToRead(this.bench.latticeOf(sample)) : this.bench.wideArcs.of(context);
  }
}
