import type { Rule } from '../core';

function rule(name: string, explanation: string, wrong?: string, right?: string): Rule {
  const example = wrong !== undefined && right !== undefined ? { wrong, right } : undefined;
  return { id: `spelling/${name}`, category: 'spelling', explanation, enabledByDefault: true, example };
}

export const RULES = {
  typo: rule(
    'typo',
    'The word is in no word list, and a word that is spelt or sounds much like it fits the sentence far better.',
    'We recieve the answer as text.',
    'We receive the answer as text.',
  ),
  wrongWord: rule(
    'wrong-word',
    'The word exists, but one that is spelt or sounds much like it fits the sentence far better.',
    'This one is larger then the other.',
    'This one is larger than the other.',
  ),
  spacing: rule(
    'spacing',
    'Two words have run together, or one word has been split.',
    'You can do it with out any help.',
    'You can do it without any help.',
  ),
  apostrophe: rule(
    'apostrophe',
    'An apostrophe is missing, misplaced or not wanted.',
    'It doesnt work yet.',
    "It doesn't work yet.",
  ),
  capital: rule(
    'capital',
    'Names of people, places, languages, days and months begin with a capital.',
    'We will meet on tuesday.',
    'We will meet on Tuesday.',
  ),
  hyphen: rule(
    'hyphen',
    'These words are joined by a hyphen when together they describe the noun that follows.',
    'It is a well known problem.',
    'It is a well-known problem.',
  ),
  dialect: rule('dialect', 'The spelling belongs to another dialect of English than the one in the settings.'),
  forbidden: rule('forbidden', 'The settings forbid this word.'),
};

export const SPELLING_RULES: readonly Rule[] = Object.values(RULES);

/** By rule id: what a finding says. The grammar's rules declare theirs with `say`. */
export const MESSAGES: ReadonlyMap<string, readonly string[]> = new Map([
  [RULES.typo.id, ["'{written}' looks misspelt. Did you mean '{meant}'?"]],
  [RULES.wrongWord.id, ["Did you mean '{meant}' rather than '{written}'?"]],
  [RULES.spacing.id, ["'{written}' is written '{meant}' here."]],
  [RULES.apostrophe.id, ["Mind the apostrophe: '{written}' should be '{meant}' here."]],
  [RULES.capital.id, ["'{meant}' is a name, and needs its capital."]],
  [RULES.hyphen.id, ["'{meant}' takes a hyphen before '{next}'.", "'{meant}' takes a hyphen here."]],
  [RULES.dialect.id, ["'{written}' is spelt '{meant}' in the chosen dialect."]],
  [RULES.forbidden.id, ["'{written}' is a forbidden word."]],
]);
