import type { Rule } from '../../core';

export const UNKNOWN_NAME = 'symbol/unknown-name';
export const UNKNOWN_MEMBER = 'symbol/unknown-member';
export const UNKNOWN_IMPORT = 'symbol/unknown-import';
export const UNKNOWN_MODULE = 'symbol/unknown-module';

function rule(id: string, explanation: string, wrong: string, right: string): Rule {
  return { id, category: 'symbol', explanation, enabledByDefault: true, example: { wrong, right } };
}

export const SYMBOL_RULES: readonly Rule[] = [
  rule(
    UNKNOWN_NAME,
    'Nothing in scope has this name, and something that could stand here has a very similar one.',
    'total = 1; print(totla)',
    'total = 1; print(total)',
  ),
  rule(
    UNKNOWN_MEMBER,
    'The type or module on the left has no member of this name, but has one with a very similar name.',
    'items = []; items.apeend(1)',
    'items = []; items.append(1)',
  ),
  rule(
    UNKNOWN_IMPORT,
    'The module does not provide this name, but provides a very similar one.',
    'from os import getcdw',
    'from os import getcwd',
  ),
  rule(
    UNKNOWN_MODULE,
    'No module or header is found at this path, and one with a very similar path is.',
    'import colections',
    'import collections',
  ),
];
