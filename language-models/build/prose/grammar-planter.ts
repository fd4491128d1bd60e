import { applyEdits } from '../../../server/src/core/edits';
import { append } from '../../../server/src/core/list-map';
import { shiftSpan } from '../../../server/src/core/problem';
import { pick } from '../../../server/src/core/random';
import { SentenceParser } from '../../../server/src/prose/score/parser/sentence-parser';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { editsFor } from '../../../server/src/prose/text/word-edits';
import { grammarWordsOf } from '../../../server/src/prose/text/words';
import { SlipMaker } from '../english/slips';
import { Urn } from '../spelling/urn';
import { type Sample, mended, withMistakes } from './documentation';
import type { Workbench } from './workbench';

/** Such a slip, like "any" for "some", is a fault only in places that its rule can tell. */
const PICKY_RULES = new Set(
  'polarity double-negative sequence-of-tenses tense preposition pronoun-case noun-number'.split(' '),
);
/** How readily each rule's slip is drawn in a sentence that has a chance for it. Rare chances are taken more often. */
const READINESS: Readonly<Record<string, number>> = {
  agreement: 8,
  'noun-number': 4,
  'verb-form': 2,
  'missing-auxiliary': 1.5,
  reflexive: 10,
  'mass-noun': 3,
  'pronoun-case': 1.5,
  'stacked-auxiliary': 0.5,
  tense: 10,
  'sequence-of-tenses': 2,
  polarity: 2,
  'double-negative': 3,
  'double-comparative': 2,
  possessive: 1,
};
const ATTEMPTS = 3;
/**
 * Writers mostly make a verb agree with the wrong noun, so that it still fits its neighbours within this many nats. Of the
 * slips that jar more, only a share is kept.
 */
const SMOOTH_MARGIN = 1.5;
const JARRING_SHARE = 0.3;

/** Puts in the mistakes that take a parse to place. Each makes its sentence wrong, and not merely another one. */
export class GrammarPlanter {
  private readonly parser: SentenceParser;
  private readonly slipMaker: SlipMaker;

  constructor(
    private readonly bench: Workbench,
    private readonly random: () => number,
  ) {
    const { syntax, scorer } = bench.decoder.grammar;
    this.parser = new SentenceParser(syntax, { beam: 9, tagBeam: 6 });
    this.slipMaker = new SlipMaker(syntax, scorer.inflector);
  }

  /** The sample with one slip, or as it was if it has no chance for one. */
  plant(sample: Sample): Sample {
    const chances = [...this.chancesIn(sample)].filter(([rule]) => rule in READINESS);
    const urn = new Urn(chances.map(([rule, slipped]) => ({ rule, slipped, weight: READINESS[rule] })));
    for (let attempt = 0; attempt < ATTEMPTS && urn.total > 0; attempt++) {
      const { rule, slipped } = urn.draw(this.random());
      const chosen = slipped();
      if (this.isLifelike(rule, chosen)) return chosen;
    }
    return sample;
  }

  /** For each rule, up to `size` of the samples with one slip of its kind. They are taken in order. */
  byRule(samples: readonly Sample[], size: (rule: string) => number): Map<string, Sample[]> {
    const found = new Map<string, Sample[]>();
    for (const sample of samples) {
      for (const [rule, slipped] of this.chancesIn(sample)) {
        const chosen = (found.get(rule)?.length ?? 0) < size(rule) ? slipped() : undefined;
        if (chosen && this.isLifelike(rule, chosen)) append(found, rule, chosen);
      }
    }
    return found;
  }

  /** By rule, without its category: draws the sample with one such slip. */
  private chancesIn(sample: Sample): Map<string, () => Sample> {
    const words = grammarWordsOf(toSentence(sample.text, sample.kind).tokens);
    const slips = this.parser.parse(words).flatMap((tree) => this.slipMaker.slipsOf(tree));
    const slipped = (rule: string): Sample => {
      const { changes } = pick(
        slips.filter((slip) => slip.rule === rule),
        this.random,
      );
      const edits = editsFor(changes, words, sample.text);
      const [start, end] = [edits[0].start, edits.at(-1)!.end];
      const text = applyEdits(
        sample.text.slice(start, end),
        edits.map((edit) => shiftSpan(edit, -start)),
      );
      return withMistakes(sample, [{ start, end, text, kind: `grammar/${rule}` }]);
    };
    return new Map(slips.map(({ rule }) => [rule, () => slipped(rule)]));
  }

  private isLifelike(rule: string, slipped: Sample): boolean {
    if (rule === 'agreement') return this.random() < JARRING_SHARE || this.readsSmoothly(slipped);
    if (!PICKY_RULES.has(rule)) return true;
    // The number of a subject shows in its verb.
    const ids = [`grammar/${rule}`, ...(rule === 'noun-number' ? ['grammar/agreement'] : [])];
    return this.bench.latticeOf(slipped).arcs.some(({ suspected }) => ids.includes(suspected?.suspicion.rule.id ?? ''));
  }

  private readsSmoothly(slipped: Sample): boolean {
    const [written, meant] = [slipped, mended(slipped)].map((sample) => {
      const context = this.bench.contextOf(sample);
      return context.assumedFit(0, context.words.length).own;
    });
    return written < meant + SMOOTH_MARGIN;
  }

  /** Whether it has a tensed verb, and so can stand as a sentence. */
  isClause(sample: Sample): boolean {
    const chances = this.chancesIn(sample);
    return chances.has('agreement') || chances.has('missing-auxiliary');
  }
}
