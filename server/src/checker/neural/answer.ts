/** What an answer should be: Markdown prose, JSON, or text in the grammar of an .ecfg text. */
export type AnswerFormat = 'prose' | 'json' | { readonly grammar: string };

export interface AnswerOptions {
  readonly format: AnswerFormat;
  /** Repairs with every first fix, not only the safe ones. That may change what the answer says. */
  readonly unsafe?: boolean;
}

export interface GenerateOptions extends AnswerOptions {
  /** How many times an invalid answer is sent back; 2 by default. */
  readonly retries?: number;
  readonly signal?: AbortSignal;
}

export interface Answer {
  readonly status: 'valid' | 'repaired' | 'invalid';
  /** For JSON or a grammar, without the fence round it or the words outside the fence. */
  readonly text: string;
  /** What was repaired, or what is wrong. */
  readonly problems: readonly string[];
}
