import { applyEdits, type Passage, shiftSpan, type Edit, type Problem } from '../core';
import { editsInSource, type SentenceReading, type Vouching, toSentence } from '../prose';
import type { Engines } from './engines';
import type { Settings } from './settings/settings';
import { withoutSuppressed } from './suppression/suppress';

/** A reading of a whole text. */
export interface TextReading extends SentenceReading {
  readonly text: string;
}

/** A sentence of a document, at its place there. */
export interface EnglishSentence extends Passage {
  readonly vouching: Vouching;
}

/** One reading for each sentence so far, last first, so that choices share what they have in common. */
interface Choice {
  readonly cost: number;
  readonly reading: SentenceReading;
  readonly before: Choice | undefined;
}

/** The `k` best readings of a text, best first. Sentences are independent, so their costs add up. */
export async function bestCorrections(
  engines: Engines,
  text: string,
  sentences: readonly EnglishSentence[],
  settings: Settings,
  k: number,
): Promise<TextReading[]> {
  const readings: SentenceReading[][] = [];
  for (const sentence of sentences) readings.push(await readingsOf(engines, sentence, settings, k));
  const allowed = unsuppressedEdits(text, readings.flat(), settings);
  let choices: (Choice | undefined)[] = [undefined];
  for (const all of readings) {
    const usable = all.filter((reading) => reading.edits.every((edit) => allowed.has(edit)));
    if (usable.length === 0) continue;
    // At least (i + 1)(j + 1) pairs are as cheap as the pair of ranks i and j.
    choices = choices
      .flatMap((before, rank) =>
        usable
          .slice(0, k / (rank + 1))
          .map((reading) => ({ cost: (before?.cost ?? 0) + reading.cost, reading, before })),
      )
      .sort((a, b) => a.cost - b.cost)
      .slice(0, k);
  }
  return choices.map((choice) => toCorrection(text, choice));
}

async function readingsOf(
  { decoder, charts }: Engines,
  sentence: EnglishSentence,
  { prose }: Settings,
  k: number,
): Promise<SentenceReading[]> {
  const { text, kind, start, vouching } = sentence;
  const readings = await decoder.readings(
    toSentence(text, kind, prose.profile),
    { options: prose, vouching, charts },
    k,
  );
  return readings.map((reading) => ({
    ...reading,
    edits: editsInSource(reading.edits, sentence).map((edit) => shiftSpan(edit, start)),
  }));
}

/** The edits that neither an ignored pattern nor a comment in the text forbids. */
function unsuppressedEdits(text: string, readings: readonly SentenceReading[], settings: Settings): Set<Edit> {
  const asProblem = (edit: Edit): Problem & { edit: Edit } => {
    const { start, end } = edit;
    return { edit, start, end, rule: 'spelling', category: 'spelling', message: '', fixes: [] };
  };
  const problems = readings.flatMap((reading) => reading.edits).map(asProblem);
  return new Set(withoutSuppressed(text, problems, settings).map(({ edit }) => edit));
}

function toCorrection(text: string, last: Choice | undefined): TextReading {
  const readings: SentenceReading[] = [];
  for (let choice = last; choice; choice = choice.before) readings.push(choice.reading);
  const edits = readings.reverse().flatMap((reading) => reading.edits);
  const sum = (part: keyof SentenceReading['parts']): number =>
    readings.reduce((total, { parts }) => total + parts[part], 0);
  const parts = { edit: sum('edit'), grammar: sum('grammar'), ngram: sum('ngram') };
  return { text: applyEdits(text, edits), cost: last?.cost ?? 0, edits, parts };
}
