import type { Assets } from '../../../server/src/core/assets';
import { append } from '../../../server/src/core/list-map';
import type { EnglishModel } from '../../../server/src/prose/language/english-model';
import { DEFAULT_PROSE_OPTIONS } from '../../../server/src/prose/options';
import type { Sentence } from '../../../server/src/prose/text/sentence';
import { Context } from '../../../server/src/prose/propose/context';
import { SpellingData } from '../../../server/src/prose/language/spelling-data';
import { Dictionary } from '../../../server/src/prose/language/dictionary';
import { EditModel, type EditRule } from '../../../server/src/prose/language/edit-model';
import { TypingErrors } from '../../../server/src/prose/propose/profiles/typing';
import { type Evidence, plainJudgement } from '../../../server/src/prose/spelling/proposal';
import { Proposer } from '../../../server/src/prose/propose/proposer';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { type Example, KEEP } from './fit-weights';
import { type Mistake } from './mistakes';

export interface LabelledPlace extends Example {
  /** In lower case. */
  readonly written: string;
  readonly realWords: boolean;
}

/** In nats. Wider than in checking, so that the judge sees enough right words that look wrong. */
const BEAM = 7;
const OPTIONS = DEFAULT_PROSE_OPTIONS;

/** Runs the speller with the given edit rules, and notes what it would ask its judge. */
export class ExampleMaker extends TypingErrors {
  /** By the tokens that they are about. */
  private asked = new Map<string, Evidence[]>();

  constructor(assets: Assets, english: EnglishModel, rules: readonly EditRule[]) {
    const edits = new EditModel(rules);
    const data = Object.assign(new SpellingData(assets), { typingEdits: () => edits });
    super(data, new Dictionary(data, english, OPTIONS), OPTIONS.maxEditDistance);
  }

  override judge(evidence: Evidence): number {
    append(this.asked, `${evidence.from}-${evidence.to}`, evidence);
    return plainJudgement(evidence);
  }

  clean(sentence: Sentence): LabelledPlace[] {
    return [...this.questions(sentence).values()].map((place) => this.label(place, KEEP, 1));
  }

  /** None if what was meant is not among the candidates. */
  planted({ text, tokens }: Sentence, { from, to, typed, weight }: Mistake): LabelledPlace[] {
    const [start, end] = [tokens[from].start, tokens[to - 1].end];
    const sentence = toSentence(text.slice(0, start) + typed + text.slice(end));
    const place = this.questions(sentence).get(`${from}-${from + typed.split(' ').length}`) ?? [];
    const right = place.findIndex(
      ({ candidate }) => candidate.text.toLowerCase() === text.slice(start, end).toLowerCase(),
    );
    return right < 0 ? [] : [this.label(place, right, weight)];
  }

  private questions(sentence: Sentence): Map<string, Evidence[]> {
    this.asked = new Map();
    new Proposer(new Context(sentence, this.dictionary), this, OPTIONS, new Set()).propose(BEAM);
    return this.asked;
  }

  private label(place: readonly Evidence[], right: number, weight: number): LabelledPlace {
    const [{ context, from, to, realWords }] = place;
    const candidates = place.map((evidence) => Object.assign({}, ...this.fitted.features(evidence)));
    return { candidates, right, weight, realWords, written: context.text(from, to).toLowerCase() };
  }
}
