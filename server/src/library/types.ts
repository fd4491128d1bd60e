import type { Finding, ChatModel, Answer, AnswerOptions, GenerateOptions, Reranker, SettingsOptions } from '../checker';
import type { Repairs } from '../code';
import type { Edit } from '../core';
import type { DetectedLanguage } from '../ngram';
import type { LabelledTree } from '../parsing';

/** Holds the models, which load on first use: make one and keep it. Offsets count UTF-16 units of the text given. */
export interface Checker {
  /** In the order of the text. Their first fixes never overlap. */
  check(text: string, options?: CheckOptions): Promise<Finding[]>;
  /** The best readings of the text's prose, best first. The text as written may be one of them. */
  correct(text: string, options?: CorrectOptions): Promise<Correction[]>;
  /** The likeliest trees of an English sentence, or of a text in a `language` or `grammar`. */
  parse(text: string, options?: ParseOptions): Promise<Parse[]>;
  /** The texts of a `language` or `grammar` that lie within a few token edits, best first. */
  repair(text: string, options: RepairOptions): Promise<Repairs>;
  /** The ways to fill each `_` with one token, best first. */
  complete(text: string, options: CompleteOptions): Promise<Repairs>;
  /** The natural or programming language of a text, best first. */
  detect(text: string): Promise<DetectedLanguage[]>;

  /** Applies the safe fixes to the prose of a prompt for a language model. */
  cleanPrompt(prompt: string): Promise<string>;
  /** Checks a language model's answer, and repairs it if it can. */
  validateAnswer(answer: string, options: AnswerOptions): Promise<Answer>;
  /** Asks a language model, and asks again with the problems until its answer is valid or repaired. */
  generateAnswer(model: ChatModel, prompt: string, options: GenerateOptions): Promise<Answer & { attempts: number }>;
}

/** The settings of `emend.json` that name no file, and these. */
export interface CheckerOptions extends SettingsOptions {
  /** From `emend train`: a word model with its `weight`, or a character model with the `language` it detects. */
  readonly models?: readonly { readonly path: string; readonly weight?: number; readonly language?: string }[];
  /** Hunspell dictionaries by ISO 639-1 code: a package or a path, alone or with a word `model` from `emend train`. */
  readonly dictionaries?: Readonly<Record<string, string | { readonly path: string; readonly model?: string }>>;
  /** Has the last word on the order of `correct`'s readings. */
  readonly reranker?: Reranker;
  /** Told of a part that was skipped, and of a reader or reranker that failed. By default, `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

/** Give one of the two. */
export interface LanguageOptions {
  /** An LSP language id or a fence tag. */
  readonly language?: string;
  /** The text of an .ecfg grammar. */
  readonly grammar?: string;
}

export interface FileOptions {
  /**
   * The file that the text is, or will be, saved as. With it, the project's settings for that file hold, under the
   * checker's own options, and its name tells the language.
   */
  readonly path?: string;
}

export interface CheckOptions extends LanguageOptions, FileOptions {}

export interface CorrectOptions extends FileOptions {
  /** `plaintext` by default. */
  readonly language?: string;
  /** How many readings; 1 by default. */
  readonly k?: number;
}

export interface Correction {
  readonly text: string;
  /** In nats: the sum of the parts. */
  readonly cost: number;
  /** What turns the text given into this one. */
  readonly edits: readonly Edit[];
  readonly parts: {
    readonly edit: number;
    readonly grammar: number;
    readonly ngram: number;
    readonly reranker?: number;
  };
}

export interface ParseOptions extends LanguageOptions {
  /** How many trees; 1 by default. */
  readonly k?: number;
}

export interface Parse {
  readonly tree: LabelledTree;
  /** Minus the natural logarithm of its probability. */
  readonly cost: number;
}

/** Give at most one of `k`, `all` and `sample`. */
export interface CompleteOptions extends LanguageOptions {
  /** How many of the best; 10 by default. */
  readonly k?: number;
  readonly all?: boolean;
  /** How many to draw, uniformly and without repeats. */
  readonly sample?: number;
  readonly seed?: number;
}

export interface RepairOptions extends CompleteOptions {
  /** The most token edits, up to 3. By default, the fewest with which there is a repair. */
  readonly distance?: number;
}
