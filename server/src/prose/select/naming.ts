/** Which rule an arc is reported under. That follows from the change it makes, whoever proposed it. */
import { wordSet } from '../../core';
import { PREPOSITIONS } from '../language/small-words';
import { RULES } from '../rules';
import { changeOf } from '../score/change';
import type { ScoredArc, SentenceLattice } from '../score/lattice';
import type { ParseEffect } from '../score/parser/parse-scorer';

const FINITE = wordSet(`is are am was were has have does do isn't aren't wasn't weren't hasn't haven't doesn't don't`);
const SOUND_ALIKES = wordSet(`its it's your you're their they're there whose who's`);
/** After these a verb takes its plain form. */
const BEFORE_PLAIN_VERB = wordSet(`to can cannot could may might must shall should will would do does did not
  can't couldn't shouldn't won't wouldn't don't doesn't didn't let's please`);
const RULES_OF_FUNCTION_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^an?$/, 'a-an'],
  [/sel(?:f|ves)$/, 'reflexive'],
  [/^(?:much|many|less|fewer)$/, 'mass-noun'],
  [/^(?:th|other|another)/, 'noun-number'],
];

/** The ids of the rules that describe an arc, the most telling first. It is reported under the first that is on. */
export function rulesOf(arc: ScoredArc, lattice: SentenceLattice, parse: ParseEffect): string[] {
  if (arc.demandedBy) return [arc.demandedBy.id];
  const isSoundAlike = [lattice.context.text(arc.from, arc.to), arc.text].every((word) =>
    SOUND_ALIKES.has(word.toLowerCase()),
  );
  const suspected =
    arc.suspected?.suspicion.rule.id ?? (isSoundAlike ? 'grammar/contraction-or-possessive' : undefined);
  const own = ruleByChange(arc, lattice, parse.tag);
  const isSpelt =
    own?.startsWith('spelling/') && (arc.features.isSpelling || !lattice.context.areAccepted(arc.from, arc.to));
  const rules = (isSpelt ? [own, suspected] : [suspected ?? own]).filter((id) => id !== undefined);
  return rules.filter((id) => !parse.kept?.includes(id));
}

function ruleByChange(
  arc: ScoredArc,
  { context, proposers, hasGrammar }: SentenceLattice,
  tag: string | undefined,
): string | undefined {
  const { from, to, text } = arc;
  const [written, meant] = [context.text(from, to), text].map((words) => words.toLowerCase());
  const isKnown = context.areAccepted(from, to);
  const sameBut = (marks: RegExp): boolean => written.replace(marks, '') === meant.replace(marks, '');
  if (from < to && text !== '') {
    if (written === meant) return RULES.capital.id;
    if (meant === written.replaceAll(' ', '-')) return RULES.hyphen.id;
    if (sameBut(/'/g)) return RULES.apostrophe.id;
    if (sameBut(/-? /g)) return RULES.spacing.id;
    if (!isKnown) return RULES.typo.id;
    if (!hasGrammar || arc.features.isSpelling) return RULES.wrongWord.id;
  }
  const takesPlainVerb = BEFORE_PLAIN_VERB.has(context.sentence.tokens[from - 1]?.text.toLowerCase());
  switch (changeOf(arc, context, proposers.dictionary.data.inflections())) {
    case 'insert-article':
      return 'grammar/missing-determiner';
    case 'insert-word':
      return 'grammar/missing-word';
    case 'delete':
      return 'grammar/extra-word';
    case 'delete-repeat':
      return 'grammar/doubled-word';
    case 'add-s':
    case 'drop-s':
      if (tag !== 'Verb') return 'grammar/noun-number';
      return takesPlainVerb ? 'grammar/verb-form' : 'grammar/agreement';
    case 'to-base':
    case 'to-past':
    case 'to-ing':
      return 'grammar/verb-form';
    case 'to-adverb':
    case 'to-adjective':
      return 'grammar/word-form';
    case 'function': {
      const agrees = FINITE.has(written) && FINITE.has(meant) && !takesPlainVerb;
      return `grammar/${RULES_OF_FUNCTION_WORDS.find(([words]) => words.test(written))?.[1] ?? (agrees ? 'agreement' : 'verb-form')}`;
    }
    // Where commas go is a matter of taste, but for those that the grammar asks for.
    case 'insert-comma':
      return undefined;
    default:
      return PREPOSITIONS.has(written) && PREPOSITIONS.has(meant) ? 'grammar/preposition' : RULES.wrongWord.id;
  }
}
