import type { EnglishModel } from '../../../server/src/prose/english-model';
import { DEFAULT_PROSE_OPTIONS } from '../../../server/src/prose/options';
import type { Sentence } from '../../../server/src/prose/sentence';
import { CandidateFinder } from '../../../server/src/prose/spelling/candidates';
import { Context } from '../../../server/src/prose/spelling/context';
import type { SpellingData } from '../../../server/src/prose/spelling/data';
import { Dictionary } from '../../../server/src/prose/spelling/dictionary';
import { EditModel, type EditRule } from '../../../server/src/prose/spelling/edit-model';
import { Features } from '../../../server/src/prose/spelling/features';
import { type ErrorModel, errorModel } from '../../../server/src/prose/spelling/profiles';
import { type Evidence, plainJudge } from '../../../server/src/prose/spelling/proposal';
import { Proposer } from '../../../server/src/prose/spelling/proposer';
import { BEAMS } from '../../../server/src/prose/spelling/speller';
import { toSentence } from '../../../server/src/prose/tokenizer';
import { type Example, KEEP } from './fit-network';
import { type Mistake, append } from './mistakes';

export interface LabelledPlace extends Example {
  /** In lower case. */
  readonly written: string;
  readonly realWords: boolean;
}

const OPTIONS = DEFAULT_PROSE_OPTIONS;

/** Runs the speller with the given edit rules, and notes what it would ask its judge. */
export class ExampleMaker {
  private readonly dictionary: Dictionary;
  private readonly model: ErrorModel;
  private readonly finder: CandidateFinder;
  private readonly features: Features;

  constructor(data: SpellingData, english: EnglishModel, rules: readonly EditRule[]) {
    const edits = new EditModel(rules);
    this.dictionary = new Dictionary(data, english, OPTIONS);
    this.model = { ...errorModel('typing', data, this.dictionary), edits: () => edits };
    this.finder = new CandidateFinder(this.dictionary, data.confusions(), this.model, OPTIONS.maxEditDistance);
    this.features = new Features(this.dictionary);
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

  /** By the tokens that they are about. */
  private questions(sentence: Sentence): Map<string, Evidence[]> {
    const places = new Map<string, Evidence[]>();
    const judge = (evidence: Evidence): number => {
      append(places, `${evidence.from}-${evidence.to}`, evidence);
      return plainJudge(evidence);
    };
    const context = new Context(sentence, this.dictionary);
    new Proposer(context, this.finder, { ...this.model, judge }, OPTIONS, new Set()).propose(BEAMS.checking);
    return places;
  }

  private label(place: readonly Evidence[], right: number, weight: number): LabelledPlace {
    const [{ context, from, to, realWords }] = place;
    const candidates = place.map((evidence) => this.features.of(evidence));
    return { candidates, right, weight, realWords, written: context.text(from, to).toLowerCase() };
  }
}
