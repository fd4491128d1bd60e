import type { Problem, Work } from '../../core';
import { PrefixParser, type Recognizer } from '../../parsing';
import { failureCertainAt } from './parse/certainty';
import { Draft } from './search/draft';
import { TokenEditCosts } from './search/edit-costs';
import { Keywords } from './search/keywords';
import type { SyntaxLanguage } from './language';
import { firstTooDeep } from './parse/nesting';
import { lexText } from './lex/lexed-text';
import { TokenParse } from './parse/parse';
import { propose, type Proposal } from './write/proposal';
import type { ProposalCache } from './write/proposal-cache';
import { linesToSkip } from './parse/recovery';
import { MAX_DISTANCE } from './search/search';
import { FailureSite, type Pricing } from './search/site';
import { terminalsOf } from './lex/terminals';
import { TokenModel } from './rank/token-model';
import type { Tokens } from './lex/tokens';
import { diagnoseFailure } from './write/wording';

export interface RepairLimits {
  /** The most token edits in one repair, up to 3. */
  readonly distance?: number;
  /** After this many findings, one more says that the rest is not checked. */
  readonly maxProblems?: number;
}

/** Each of these stops noise, or a generated file, from taking the server's time or memory. */
const LIMITS = {
  /** Every level of brackets is a state of its own. */
  nesting: 10_000,
  problems: 500,
  /** Search steps for all the failures of one text. */
  steps: 2_000_000,
  /** What one failure counts as: at least, for listing its edits; at most, or when lines have to be skipped. */
  leastSteps: 3000,
  mostSteps: 100_000,
  /** The bytes of memoised columns that are kept for the next text. */
  parserMemory: 24_000_000,
};

/** Finds the syntax errors in texts of one language, each with its likeliest repairs. */
export class Repairer {
  private parser: { readonly columns: PrefixParser; readonly recognizer: Recognizer } | undefined;
  private prices: Pricing | undefined;

  constructor(readonly language: SyntaxLanguage) {}

  /** Its states mean nothing to a recogniser that was handed out at another time, unless it is the same one. */
  get recognizer(): Recognizer {
    if (!this.parser || this.parser.columns.memory > LIMITS.parserMemory) {
      const columns = new PrefixParser(this.language.grammar);
      this.parser = { columns, recognizer: this.language.recognizer?.(columns) ?? columns };
    }
    return this.parser.recognizer;
  }

  /** Made on the first failure, so that valid text never loads a model. */
  get pricing(): Pricing {
    const terminals = terminalsOf(this.language.grammar);
    const model = this.language.model ?? {};
    return (this.prices ??= {
      costs: new TokenEditCosts(terminals, model),
      keywords: new Keywords(terminals, model),
      tokenModel: model.ngrams && new TokenModel(terminals, model.ngrams),
    });
  }

  /** Why the tokens must not be parsed at all, if there is a reason. */
  refusal(tokens: Tokens): Problem | undefined {
    const index = firstTooDeep(terminalsOf(this.language.grammar), tokens, LIMITS.nesting);
    if (index === undefined) return undefined;
    return limitAt(
      tokens,
      index,
      `Brackets are nested more than ${LIMITS.nesting} deep, so the syntax is not checked.`,
    );
  }

  /** Up to the first failure. */
  *parse(text: string): Work<TokenParse> {
    const parse = new TokenParse(this.recognizer, (yield* lexText(this.language, text)).tokens);
    yield* parse.advance();
    return parse;
  }

  /** Goes on from a parse that has been advanced as far as it can go. */
  *repair(first: TokenParse, options: RepairLimits, cache: ProposalCache): Work<Problem[]> {
    if (first.isComplete) return [];
    const { distance = MAX_DISTANCE, maxProblems = LIMITS.problems } = options;
    const draft = new Draft(this.language, first);
    const { parse, tokens } = draft;
    const problems: Problem[] = [];
    for (let steps = 0; !parse.isComplete; yield* parse.advance()) {
      if (parse.isTooAmbiguous || steps > LIMITS.steps || problems.length >= maxProblems) {
        const cause = parse.isTooAmbiguous ? 'The grammar is too ambiguous for this text' : 'There are too many errors';
        problems.push(limitAt(tokens, parse.reached, `${cause}, so the rest is not checked.`));
        break;
      }
      // A failure within an unclosed string is no more certain than the one at its quote.
      const certainAt = Math.max(failureCertainAt(parse, draft.terminals), problems.at(-1)?.certainAt ?? 0);
      const proposal = yield* this.proposeAt(new FailureSite(draft, this.pricing), distance, cache);
      steps += proposal.problem
        ? Math.min(Math.max(proposal.steps, LIMITS.leastSteps), LIMITS.mostSteps)
        : LIMITS.mostSteps;
      if (proposal.problem) {
        problems.push({ ...proposal.problem, certainAt });
        draft.apply(proposal.splices);
        continue;
      }
      problems.push({ ...diagnoseFailure(draft), category: 'syntax', fixes: [], certainAt });
      const skipped = linesToSkip(draft);
      if (!skipped) break;
      draft.apply([skipped]);
    }
    return problems;
  }

  private *proposeAt(site: FailureSite, distance: number, cache: ProposalCache): Work<Proposal> {
    const known = cache.get(site, distance);
    if (known) return known;
    const proposal = yield* propose(site, distance);
    cache.set(site, distance, proposal);
    return proposal;
  }
}

function limitAt(tokens: Tokens, index: number, message: string): Problem {
  const start = tokens.starts[index];
  return {
    rule: 'syntax/limit',
    category: 'syntax',
    message,
    start,
    end: Math.min(start + 1, tokens.text.length),
    fixes: [],
  };
}
