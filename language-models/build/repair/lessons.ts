import { editCost } from '../../../server/src/automata/levenshtein';
import { Draft } from '../../../server/src/code/syntax/search/draft';
import { tokenize, type SyntaxLanguage } from '../../../server/src/code/syntax/language';
import { TokenParse } from '../../../server/src/code/syntax/parse/parse';
import { widthOf } from '../../../server/src/code/syntax/languages/python/layout';
import { rank } from '../../../server/src/code/syntax/rank/ranking';
import type { RankedRepair } from '../../../server/src/code/syntax/rank/repair';
import { render } from '../../../server/src/code/syntax/write/rendering';
import { emitRepairFeatures } from '../../../server/src/code/syntax/rank/repair-features';
import type { Repairer } from '../../../server/src/code/syntax/repairer';
import { MAX_DISTANCE, OUTCOME_COSTS, Search } from '../../../server/src/code/syntax/search/search';
import { FailureSite } from '../../../server/src/code/syntax/search/site';
import { terminalsOf } from '../../../server/src/code/syntax/lex/terminals';
import { END, isLayout } from '../../../server/src/code/syntax/lex/tokens';
import { applyEdits, editBetween } from '../../../server/src/core/edits';
import { finish } from '../../../server/src/core/work';
import type { Candidate } from '../log-linear/trainer';
import { FeatureRecorder } from './feature-recorder';

/** A broken snippet, and what its author made of it. */
export interface Snippet {
  readonly text: string;
  readonly fixed: string;
}

/** The repairs on offer for one failure, as each of the two models sees them. */
export interface Lesson {
  readonly search: readonly Candidate[];
  readonly ranking: readonly Candidate[];
}

/** From a snippet's first failure, if the search finds the author's repair. */
export function lessonFrom(repairer: Repairer, snippet: Snippet): Lesson | undefined {
  const { language } = repairer;
  const parse = new TokenParse(repairer.recognizer, tokenize(language, snippet.text));
  finish(parse.advance());
  if (parse.isComplete) return undefined;
  const site = new FailureSite(new Draft(language, parse), repairer.pricing);
  const search = new Search(site);
  const repairs = rank(site, search, finish(search.run(MAX_DISTANCE)));
  const rights = judge(site, repairs, snippet);
  if (!rights.includes(true)) return undefined;

  const edits = new FeatureRecorder();
  const wholes = new FeatureRecorder();
  return {
    search: repairs.map(({ hypothesis }, index) => {
      for (const edit of hypothesis.edits) site.features.emit(edit, edits);
      return edits.take(
        hypothesis.edits.reduce((sum, { prior }) => sum + prior, OUTCOME_COSTS[hypothesis.outcome]),
        rights[index],
      );
    }),
    ranking: repairs.map((repair, index) => {
      emitRepairFeatures(site, repair, wholes);
      return wholes.take(repair.prior, rights[index]);
    }),
  };
}

/** A repair is right if it gives the author's tokens, or is a step towards them that leaves only other mistakes. */
function judge({ draft }: FailureSite, repairs: readonly RankedRepair[], { text, fixed }: Snippet): boolean[] {
  const broken = outline(draft.language, text);
  const wanted = outline(draft.language, fixed);
  const whole = distance(broken, wanted);
  const verdicts = repairs.map(({ hypothesis, nextFailure }) => {
    const result = outline(draft.language, applyEdits(text, render(draft, hypothesis.edits)));
    const left = distance(result, wanted);
    const isStep = left < whole && distance(broken, result) + left === whole;
    return { isStep, isRight: left === 0 || (isStep && nextFailure !== undefined && hypothesis.outcome !== 'stuck') };
  });
  const hasRight = verdicts.some(({ isRight }) => isRight);
  return verdicts.map(({ isStep, isRight }) => (hasRight ? isRight : isStep));
}

/** A character for each token, and outside brackets for each line start and change of indentation. */
function outline(language: SyntaxLanguage, text: string): string {
  const terminals = terminalsOf(language.grammar);
  const tokens = tokenize(language, text);
  const widths = [0];
  let depth = 0;
  let result = '';
  for (const symbol of tokens.symbols.subarray(0, tokens.length - 1)) {
    if (!isLayout(symbol)) {
      result += String.fromCharCode(0x100 + symbol - END);
      depth = Math.max(0, depth + Math.sign(terminals.bracket(symbol)));
    } else if (depth === 0) {
      result += '\n';
      for (; widthOf(symbol) < widths.at(-1)!; widths.pop()) result += '<';
      if (widthOf(symbol) === widths.at(-1)) continue;
      widths.push(widthOf(symbol));
      result += '>';
    }
  }
  return result;
}

function distance(before: string, after: string): number {
  const { start, end, text } = editBetween(before, after);
  return editCost(before.slice(start, end), text);
}
