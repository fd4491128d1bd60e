/** Real documentation, and the corrections that its authors made, as sentences the way Emend reads them. */
import { existsSync, writeFileSync } from 'node:fs';
import { applyEdits } from '../../../server/src/core/edits';
import { FILL, MARKUP, STAND_IN, type Passage, type PassageKind } from '../../../server/src/core/passage';
import { type Edit, shiftSpan } from '../../../server/src/core/problem';
import { finish } from '../../../server/src/core/work';
import { boundedSentences } from '../../../server/src/prose/text/long-sentences';
import { SectionExtractor } from '../../../server/src/prose/markup/extract';
import { MarkdownExtractor } from '../../../server/src/prose/markup/markdown';
import { readPlainSections } from '../../../server/src/prose/markup/plain-text';
import { readText } from '../files';
import type { BuildContext } from '../step';

/** A sentence, and the edits that put it right. */
export interface Sample {
  readonly project: string;
  readonly kind: PassageKind;
  readonly text: string;
  readonly edits: readonly Mend[];
}

export interface Mend extends Edit {
  /** Such as `non-word`, `article` or `style`. */
  readonly kind: string;
}

export interface CorrectedSample extends Sample {
  /** Whether the commit said that it mended mistakes. The others hold rewordings too. */
  readonly proofread: boolean;
}

/** The decision is fitted on these owners' projects, so no scorer may learn from them. */
const HELD_OUT = new Set(
  `argoproj conan-io dapr dart-lang docker dotnet electron ethereum exercism howtographql kotlin laravel matrix-org
  nestjs pydata quii reactjs readthedocs wagtail yiisoft`.split(/\s+/),
);
const MARKS = new RegExp(`[${MARKUP}${FILL}]`, 'g');
const CODE_ONSET = new RegExp(`(?<=\\b[Aa]n? )[A-Za-z][a-z]{2,}(?=${STAND_IN})`, 'g');

export function isHeldOut({ project }: Pick<Sample, 'project'>): boolean {
  return HELD_OUT.has(project.split('/')[0].toLowerCase());
}

interface Commit {
  readonly source: string;
  readonly suffix: string;
  readonly text: string;
  readonly edits: readonly [start: number, end: number, text: string, kind: string][];
  readonly proofread: boolean;
}

export function correctedSamples(context: BuildContext): CorrectedSample[] {
  return readCommits(context).flatMap(({ source: project, suffix, text, edits, proofread }) => {
    // The offsets count code points.
    const at = (offset: number): number => [...text].slice(0, offset).join('').length;
    const mends = edits.map(([start, end, text, kind]) => ({ start: at(start), end: at(end), text, kind }));
    return sentencesIn(passagesIn(text, suffix)).flatMap(({ kind, start, text }) => {
      const inside = mends.filter((mend) => mend.start >= start && mend.end <= start + text.length);
      return inside.length > 0
        ? { project, kind, text, edits: inside.map((mend) => shiftSpan(mend, -start)), proofread }
        : [];
    });
  });
}

/** Each distinct sentence once. They are taken to be right, though some are not. */
export function proseSamples(context: BuildContext): Sample[] {
  const path = context.cached('corpus/documentation.tsv');
  if (!existsSync(path)) writeFileSync(path, extractProse(context).join('\n'));
  return readText(path)
    .split('\n')
    .map((line) => {
      const [project, kind, text] = line.split('\t');
      return { project, kind: kind as PassageKind, text, edits: [] };
    });
}

function extractProse(context: BuildContext): string[] {
  const suffixes = new Map(readCommits(context).map(({ source, suffix }) => [source, suffix]));
  const seen = new Set<string>();
  return readText(context.training('doc-prose.tsv.gz'))
    .split('\n')
    .filter(Boolean)
    .flatMap((line) => {
      const [project, paragraph] = line.split('\t');
      const sentences = plainSentences(passagesIn(paragraph, suffixes.get(project) ?? '.md'));
      return sentences.flatMap(({ kind, text }) =>
        seen.has(text) || !seen.add(text) ? [] : `${project}\t${kind}\t${text}`,
      );
    });
}

function readCommits(context: BuildContext): Commit[] {
  const lines = readText(context.training('doc-fixes.jsonl.gz')).split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

function passagesIn(paragraph: string, suffix: string): Passage[] {
  // A quotation's lines were joined with their marks left in.
  const text = paragraph.startsWith('>') ? paragraph.replaceAll(' > ', '   ') : paragraph;
  const extractor = suffix.startsWith('.md')
    ? new MarkdownExtractor('markdown')
    : new SectionExtractor(readPlainSections);
  return finish(extractor.extract(text)).passages;
}

function sentencesIn(passages: readonly Passage[]): Passage[] {
  return passages.flatMap((passage) => boundedSentences(passage).sentences);
}

/** Without markup or any part of its code, and on one line. */
export function plainSentences(passages: readonly Passage[]): Pick<Sample, 'kind' | 'text'>[] {
  return sentencesIn(passages).map(({ kind, text }) => ({
    kind,
    text: text.replace(MARKS, '').replace(/\s+/g, ' ').replace(CODE_ONSET, ''),
  }));
}

/** A sound sample with `slips` made, which are in the order of the text. Its edits undo them. */
export function withMistakes(sample: Sample, slips: readonly Mend[]): Sample {
  let growth = 0;
  const edits = slips.map(({ start, end, text, kind }) => {
    const now = start + growth;
    growth += text.length - (end - start);
    return { start: now, end: now + text.length, text: sample.text.slice(start, end), kind };
  });
  return { ...sample, text: applyEdits(sample.text, slips), edits };
}

export function mended(sample: Sample): Sample {
  return { ...sample, text: applyEdits(sample.text, sample.edits), edits: [] };
}
