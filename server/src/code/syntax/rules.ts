import type { Rule } from '../../core';

const EXPLANATIONS = {
  'syntax/missing': 'The code does not parse, and would with a token added, such as a bracket, a comma or a colon.',
  'syntax/unexpected': 'The code does not parse, because a token cannot stand where it does.',
  'syntax/keyword':
    'A keyword or operator is misspelt, or belongs to another language or an older version of this one.',
  'syntax/literal': 'A string, number or name is malformed: a quote is missing, say, or an escape is unknown.',
  'syntax/indentation': 'A line is indented to a depth that does not fit the lines round it.',
  'syntax/conflict': 'The markers of a merge conflict are still in the file.',
  'syntax/limit': 'The text is too deeply nested, too ambiguous or too broken to be checked any further.',
} as const;

export type SyntaxRuleId = keyof typeof EXPLANATIONS;

export const SYNTAX_RULES: readonly Rule[] = Object.entries(EXPLANATIONS).map(([id, explanation]) => ({
  id,
  category: 'syntax',
  explanation,
  enabledByDefault: true,
}));
