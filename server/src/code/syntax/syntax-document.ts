/**
 * Repairs syntax in five steps, each a folder: lex, parse, search, rank and write. What is one language's own is in
 * languages/. It must not know scopes or declarations.
 */
import { byPlace, type Problem, type Work } from '../../core';
import { MAX_FRAGMENT_PROBLEMS, checkFragment, type FragmentContext } from './fragments';
import { lexText, type LexedText } from './lex/lexed-text';
import { TokenParse } from './parse/parse';
import { ProposalCache } from './write/proposal-cache';
import type { RepairLimits, Repairer } from './repairer';

export interface SyntaxOptions extends RepairLimits {
  /** The text is an example in a document, and need not be a whole file. */
  readonly fragment?: boolean;
}

/** One file's syntax. It keeps the tokens, the chart and the repairs of the last text for the next. */
export class SyntaxDocument {
  private last: { readonly lexed: LexedText; readonly parse: TokenParse } | undefined;
  private proposals = new ProposalCache();

  constructor(private readonly repairer: Repairer) {}

  check(text: string, { fragment, ...options }: SyntaxOptions = {}): Work<Problem[]> {
    if (!fragment) return this.checkWhole(text, options);
    const contexts = this.repairer.language.fragmentContexts ?? [];
    const check = (whole: string): Work<Problem[]> =>
      this.checkWhole(whole, { ...options, maxProblems: MAX_FRAGMENT_PROBLEMS }, whole === text ? contexts : []);
    return checkFragment(text, check, contexts);
  }

  /** A text that parses in one of the `contexts` is right. Trying them all costs less than one search for repairs. */
  private *checkWhole(text: string, options: RepairLimits, contexts: readonly FragmentContext[] = []): Work<Problem[]> {
    const { repairer, last } = this;
    const { language, recognizer } = repairer;
    const lexed = yield* lexText(language, text, last?.lexed);
    const refusal = repairer.refusal(lexed.tokens);
    if (refusal) return [refusal];
    const parse = new TokenParse(recognizer, lexed.tokens);
    const isReusable = last?.parse.recognizer === recognizer;
    yield* isReusable ? parse.advanceWith(last.parse, lexed.overlap) : parse.advance();
    if (!isReusable) this.proposals = new ProposalCache();
    this.last = { lexed, parse };

    for (const [before, after] of parse.isComplete ? [] : contexts) {
      if ((yield* repairer.parse(`${before}\n${text}\n${after}`)).isComplete) return [];
    }

    const { proposals } = this;
    const problems = yield* repairer.repair(parse, options, proposals);
    proposals.age();
    const overlooked = language.overlooked?.(lexed.tokens) ?? [];
    return overlooked.length === 0 ? problems : [...problems, ...overlooked].sort(byPlace);
  }
}
