import {
  DocumentChecker as TextChecker,
  type Document,
  type Finding,
  USER_GRAMMAR,
  type ChatModel,
  type Answer,
  type AnswerOptions,
  type GenerateOptions,
  Pipeline,
  RERANKED_READINGS,
  rerank,
  type Reranker,
  DEFAULT_SETTINGS,
  type Settings,
} from '../checker';
import { type FormalLanguage, type Repairs, formalLanguage } from '../code';
import { requireWhole, shiftProblem, shiftSpan, RecentCache } from '../core';
import { packageAssets, libraryNetworks } from '../host';
import type { DetectedLanguage } from '../ngram';
import { toSentence } from '../prose';
import { ProjectSettings } from './project-settings';
import type * as Api from './types';

/** Characters of grammar text whose compiled form is kept. */
const GRAMMAR_CACHE_CAPACITY = 100_000;
const BYTE_ORDER_MARK = '\uFEFF';

export class LibraryChecker implements Api.Checker {
  private readonly settings: Settings;
  private readonly projects: ProjectSettings;
  private readonly checker: TextChecker;
  private readonly pipeline: Pipeline;
  private readonly grammars = new RecentCache<FormalLanguage>(GRAMMAR_CACHE_CAPACITY);

  constructor(
    withOptions: (base: Settings) => Settings,
    private readonly warn: (message: string) => void,
    private readonly reranker: Reranker | undefined,
  ) {
    this.checker = new TextChecker(packageAssets(), { networks: libraryNetworks(warn) });
    this.settings = withOptions(DEFAULT_SETTINGS);
    this.projects = new ProjectSettings(withOptions, warn);
    this.pipeline = new Pipeline(this.checker, this.settings);
  }

  async check(text: string, options: Api.CheckOptions = {}): Promise<Finding[]> {
    const document = this.open(text, options);
    if (!document) return [];
    const { findings, notes } = await document.finish().finally(() => document.close());
    for (const { line, column, message } of notes) this.warn(`${line}:${column}: ${message}`);
    return findings.map((finding) => shiftProblem(finding, text.length - document.text.length));
  }

  async correct(text: string, { language, path, k = 1 }: Api.CorrectOptions = {}): Promise<Api.Correction[]> {
    requireWhole('k', k, 1);
    const { reranker, warn } = this;
    const document = this.open(text, { language, path });
    if (!document) return [{ text, cost: 0, edits: [], parts: { edit: 0, grammar: 0, ngram: 0 } }];
    if (this.checker.engines.languages.named(document.language)) {
      throw new RangeError(`correct() reads prose, and ${document.language} is code: use check().`);
    }
    const mark = text.slice(0, text.length - document.text.length);
    const { corrections, skipped } = await document.corrections(reranker ? Math.max(k, RERANKED_READINGS) : k);
    for (const { message } of skipped) warn(message);
    const readings = corrections.map((correction) => ({
      ...correction,
      text: mark + correction.text,
      edits: correction.edits.map((edit) => shiftSpan(edit, mark.length)),
    }));
    return reranker ? (await rerank(text, readings, reranker, { warn })).slice(0, k) : readings;
  }

  async parse(text: string, { k = 1, language, grammar }: Api.ParseOptions = {}): Promise<Api.Parse[]> {
    requireWhole('k', k, 1);
    if (language !== undefined || grammar !== undefined) {
      return this.formal({ language, grammar }).parse(bodyOf(text), { k });
    }
    return this.checker.engines.decoder.grammar.parse(toSentence(bodyOf(text)), k);
  }

  async repair(text: string, { distance, k, all, sample, seed, ...named }: Api.RepairOptions = {}): Promise<Repairs> {
    return this.formal(named).repair(bodyOf(text), { distance, k, all, sample, seed });
  }

  async complete(text: string, { k, all, sample, seed, ...named }: Api.CompleteOptions = {}): Promise<Repairs> {
    return this.formal(named).complete(bodyOf(text), { k, all, sample, seed });
  }

  async detect(text: string): Promise<DetectedLanguage[]> {
    return this.checker.engines.detector.detect(bodyOf(text), this.settings.detectionModels);
  }

  async cleanPrompt(prompt: string): Promise<string> {
    return this.pipeline.cleanPrompt(bodyOf(prompt));
  }

  async validateAnswer(answer: string, options: AnswerOptions): Promise<Answer> {
    return this.pipeline.validateAnswer(bodyOf(answer), options);
  }

  async generateAnswer(
    model: ChatModel,
    prompt: string,
    options: GenerateOptions,
  ): Promise<Answer & { attempts: number }> {
    return this.pipeline.generateAnswer(model, bodyOf(prompt), options);
  }

  /** Gives nothing for a file that its project ignores. */
  private open(written: string, { language, grammar, path }: Api.CheckOptions): Document | undefined {
    const text = bodyOf(written);
    const settings = path === undefined ? this.settings : this.projects.settingsFor(path, language);
    if (!settings) return undefined;
    if (grammar === undefined) {
      const told = language === undefined && path !== undefined && this.checker.languageOf(path, { text, settings });
      return this.checker.open({
        text,
        settings,
        language: told || this.idOf(language === undefined ? 'plaintext' : language),
      });
    }
    // A faulty grammar is the caller's mistake, and throws here rather than become a finding.
    this.formal({ grammar });
    const withGrammar = { ...settings, grammar: { path: 'grammar', text: grammar } };
    return this.checker.open({ text, language: USER_GRAMMAR, settings: withGrammar });
  }

  private formal({ language, grammar }: Api.LanguageOptions): FormalLanguage {
    if ((language === undefined) === (grammar === undefined)) {
      throw new TypeError('Give either a language or a grammar.');
    }
    const source = grammar === undefined ? this.idOf(language!) : { path: 'grammar', text: bodyOf(grammar) };
    return this.grammars.get(JSON.stringify(source), () => formalLanguage(this.checker.engines.assets, source));
  }

  private idOf(language: string): string {
    const id = this.checker.languageNamed(String(language));
    if (id === undefined) throw new RangeError(`'${language}' is not a language that Emend checks.`);
    return id;
  }
}

/** The text without the mark that `readFile` leaves at its start. */
function bodyOf(text: string): string {
  if (typeof text !== 'string') throw new TypeError(`Expected a string, not ${text === null ? 'null' : typeof text}.`);
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}
