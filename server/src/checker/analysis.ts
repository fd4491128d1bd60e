import type { Span } from '../core/problem';
import { extractCommitMessage } from '../prose/markup/commit-message';
import { SectionExtractor, type Extractor } from '../prose/markup/extract';
import { MarkdownExtractor } from '../prose/markup/markdown';
import { readPlainSections } from '../prose/markup/plain-text';
import type { Sentence } from '../prose/sentence';
import type { Source } from './document';
import type { Engines } from './engines';
import { USER_GRAMMAR } from './formats';
import type { Settings } from './settings/settings';
import type { Stage } from './stage';

export interface PlacedSentence extends Span {
  readonly sentence: Sentence;
}

export interface PlacedCode extends Span {
  readonly language: string;
}

/** What a document of one language gets. */
export interface Analysis {
  readonly language: string;
  /** In order of precedence. */
  readonly stages: readonly Stage[];
  sentenceAt?(text: string, offset: number, settings: Settings): PlacedSentence | undefined;
  codeAt?(text: string, offset: number): PlacedCode | undefined;
  close?(): void;
}

const PROSE_EXTRACTORS = new Map<string, () => Extractor>([
  ['markdown', () => new MarkdownExtractor('markdown')],
  ['mdx', () => new MarkdownExtractor('mdx')],
  ['plaintext', () => new SectionExtractor(readPlainSections)],
  ['restructuredtext', () => new SectionExtractor(readPlainSections)],
  ['git-commit', () => new SectionExtractor((text) => [{ ...extractCommitMessage(text), length: text.length }])],
]);

export function analysisFor(engines: Engines, { settings, ...source }: Source): Analysis {
  const name = settings?.language ?? source.language;
  const language = settings?.grammar ? USER_GRAMMAR : (engines.formats.named(name) ?? name);
  PROSE_EXTRACTORS.get(language);
  return { language, stages: [] };
}
