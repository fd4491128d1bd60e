import { applyEdits } from '../core/edits';
import type { Problem } from '../core/problem';
import type { Decoder } from '../prose/decoder';
import type { ProseOptions } from '../prose/options';
import type { Sentence } from '../prose/text/sentence';
import type { Dictionary } from '../prose/language/dictionary';
import { isSlipInSentence } from '../prose/propose/name-slips';
import { RULES } from '../prose/rules';

/** Comments are terse and full of bare names, which the n-grams and the grammar both take for mistakes. */
const SENSITIVITY_IN_CODE = 0.25;
/** In nats, out of context. A rarer word in a comment was chosen on purpose. */
const RAREST_CONFUSED_WORD = 9;
/** "inthe" is a slip, but "hardlink" is how programmers write. */
const RUN_TOGETHER = /^(?:the|of) | (?:a|an|the|of|to|is|be|and|lot)$/i;

/** In a comment, "i" is an index, "?" may be a symbol, and articles, capitals and commas are left out on purpose. */
const RULES_OF_STYLE = new Set(
  ['capital-i', 'sentence-capital', 'punctuation-spacing', 'missing-determiner', 'introductory-comma'].map(
    (name) => `grammar/${name}`,
  ),
);

const cautiousOptions = new WeakMap<ProseOptions, ProseOptions>();

/** Checks a sentence of a comment or a string, where it takes more to be worth a finding. */
export function checkInCode(
  decoder: Decoder,
  sentence: Sentence,
  options: ProseOptions,
  familiar: ReadonlySet<string>,
): Problem[] {
  const dictionary = decoder.speller.dictionary(options);
  const problems = decoder
    .check(sentence, options, familiar)
    .filter((problem) => isPlausible(problem, sentence, dictionary));
  if (!problems.some(restsOnContext)) return problems;
  const sure = decoder.check(sentence, cautious(options), familiar);
  return problems.filter((problem) => !restsOnContext(problem) || sure.some(({ start }) => start === problem.start));
}

function restsOnContext({ category, rule }: Problem): boolean {
  return category === 'grammar' || rule === RULES.wrongWord.id;
}

function cautious(options: ProseOptions): ProseOptions {
  if (!cautiousOptions.has(options)) {
    cautiousOptions.set(options, { ...options, sensitivity: options.sensitivity * SENSITIVITY_IN_CODE });
  }
  return cautiousOptions.get(options)!;
}

function isPlausible(
  { category, rule, start, end, fixes }: Problem,
  sentence: Sentence,
  dictionary: Dictionary,
): boolean {
  if (category === 'grammar') return !RULES_OF_STYLE.has(rule);
  if (rule === RULES.forbidden.id || rule === RULES.dialect.id) return true;
  const written = sentence.tokens.find((token) => token.start === start)?.text ?? '';
  // Capitals mark a constant, an acronym or a licence.
  if (fixes.length === 0 || written === written.toUpperCase()) return false;
  const corrected = applyEdits(sentence.text, fixes[0].edits);
  const meant = corrected.slice(start, end + corrected.length - sentence.text.length);
  // The grammar may have turned the fix into a deletion.
  if (!/\p{L}/u.test(meant)) return false;
  switch (rule) {
    case RULES.typo.id:
      return isSlipInSentence(written, meant, dictionary);
    case RULES.wrongWord.id:
      return [written, meant].every((word) => dictionary.lookUp(word).term.alone < RAREST_CONFUSED_WORD);
    case RULES.spacing.id:
      return RUN_TOGETHER.test(meant);
    default:
      return rule === RULES.apostrophe.id;
  }
}
