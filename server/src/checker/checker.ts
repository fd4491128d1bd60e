import type { WorkspaceFiles } from '../code';
import type { Assets, Networks, Rule } from '../core';
import { Document } from './document';
import type { Source } from './source';
import { Engines } from './engines';
import type { Report } from './finding';
import { USER_GRAMMAR, isToldByContent } from './formats';
import { DEFAULT_SETTINGS, type Settings } from './settings/settings';
import { WorkspaceTracker } from './workspace';

const LIKELY_ENGLISH = 0.7;

export interface DocumentCheckerOptions {
  /** Told when an engine throws, which costs only that result. */
  readonly log?: (message: string) => void;
  /** Where the names and the jargon of other files come from. */
  readonly files?: WorkspaceFiles;
  /** Without them, prose is checked without the reader. */
  readonly networks?: Networks;
}

/** Text in, findings out. Make one and keep it: it holds the models. */
export class DocumentChecker {
  /** For what goes beyond findings: readings, trees, detection. */
  readonly engines: Engines;
  readonly workspace: WorkspaceTracker;

  constructor(assets: Assets, { log = () => {}, files, networks }: DocumentCheckerOptions = {}) {
    this.engines = new Engines(assets, log, files, networks);
    this.workspace = new WorkspaceTracker(this.engines);
  }

  get rules(): readonly Rule[] {
    return this.engines.rules;
  }

  rule(id: string): Rule | undefined {
    return this.rules.find((rule) => rule.id === id);
  }

  /** The language of a file, if it is one that we check. A file with no extension is told by its `text`. */
  languageOf(
    path: string,
    { text, settings = DEFAULT_SETTINGS }: { text?: string; settings?: Settings } = {},
  ): string | undefined {
    if (settings.grammar) return USER_GRAMMAR;
    if (settings.language) return this.languageNamed(settings.language);
    const fileName = path.replace(/^.*[\\/]/s, '');
    const named = this.engines.formats.ofFileName(fileName);
    if (named !== undefined || text === undefined || !isToldByContent(fileName)) return named;
    const code = this.engines.codeLanguageOf(text, settings);
    if (code !== undefined || text.startsWith('#!')) return code && this.languageNamed(code);
    const [{ id, confidence }] = this.engines.detector.detect(text, settings.detectionModels);
    return id === 'en' && confidence >= LIKELY_ENGLISH ? 'plaintext' : undefined;
  }

  /** Our id for an LSP language id, an alias or a fence tag. */
  languageNamed(name: string, settings?: Settings): string | undefined {
    return settings?.grammar ? USER_GRAMMAR : this.engines.formats.named(name);
  }

  open(source: Source): Document {
    return new Document(this.engines, source);
  }

  /** See `Document.finish` for `onWaiting`. */
  async check(source: Source, onWaiting?: () => void): Promise<Report> {
    const document = this.open(source);
    try {
      return await document.finish(onWaiting);
    } finally {
      document.close();
    }
  }
}
