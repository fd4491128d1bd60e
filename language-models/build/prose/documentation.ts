/** Real documentation, and the corrections that its authors made, as sentences the way Emend reads them. */
import { existsSync, writeFileSync } from 'node:fs';
import { FILL, MARKUP, type Passage, type PassageKind } from '../../../server/src/core/passage';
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
    return sentencesIn(text, suffix).flatMap(({ kind, start, text }) => {
      const inside = mends.filter((mend) => mend.start >= start && mend.end <= start + text.length);
      return inside.length > 0 ? { project, kind, text, edits: inside.map((mend) => shiftSpan(mend, -start)), proofread } : [];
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
      return sentencesIn(paragraph, suffixes.get(project) ?? '.md').flatMap(({ kind, text }) => {
        const plain = text.replace(MARKS, '').replace(/\s+/g, ' ');
        return seen.has(plain) || !seen.add(plain) ? [] : `${project}\t${kind}\t${plain}`;
      });
    });
}

function readCommits(context: BuildContext): Commit[] {
  const lines = readText(context.training('doc-fixes.jsonl.gz')).split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

function sentencesIn(paragraph: string, suffix: string): Passage[] {
  // A quotation's lines were joined with their marks left in.
  const text = paragraph.startsWith('>') ? paragraph.replaceAll(' > ', '   ') : paragraph;
  const extractor = suffix.startsWith('.md') ? new MarkdownExtractor('markdown') : new SectionExtractor(readPlainSections);
  return finish(extractor.extract(text)).passages.flatMap((passage) => boundedSentences(passage).sentences);
}
