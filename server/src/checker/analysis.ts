import type { Tree } from 'web-tree-sitter';
import type { Edit, Fix, Problem, Span } from '../core';
import { ProseStage } from './prose-stage';
import type { Settings } from './settings/settings';
import type { AsyncWork, CheckStage } from './stage';
import { DocumentVocabulary } from './vocabulary/document-vocabulary';

export interface PlacedCode extends Span {
  readonly language: string;
  /** Without the indentation and quote marks of the blocks round it. */
  readonly code: string;
}

export interface HoleCompletions {
  readonly span: Span;
  readonly texts: readonly string[];
}

/** The checks and the queries that a document of one language gets. */
export interface Analysis {
  readonly language: string;
  /** Until it settles, the queries find nothing. */
  readonly loading?: Promise<unknown>;
  /** Its parts are documents of their own, which have seen to suppression and to which fixes are safe. */
  readonly isCompound?: boolean;
  /** In order of precedence. */
  readonly stages: readonly CheckStage[];
  readonly prose?: ProseStage;
  readonly vocabulary?: DocumentVocabulary;
  codeAt?(text: string, offset: number): PlacedCode | undefined;
  fenceTagAt?(text: string, offset: number, settings: Settings): Fix | undefined;
  completeHole?(text: string, offset: number): HoleCompletions | undefined;
  suggestName?(text: string, span: Span): AsyncWork<Fix[]>;
  /** Adds a comment that switches a problem's rule off where it stands. */
  ignoreEdit?(text: string, problem: Problem): Edit | undefined;
  tree?(text: string): Tree | undefined;
  close?(): void;
}
