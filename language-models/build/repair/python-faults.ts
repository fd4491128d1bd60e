import { insertion, replacement, tokenize, type SyntaxLanguage } from '../../../server/src/code/syntax/language';
import { lineStart } from '../../../server/src/code/syntax/lines';
import { terminalsOf, type Role } from '../../../server/src/code/syntax/terminals';
import type { Tokens } from '../../../server/src/code/syntax/tokens';
import { applyEdits } from '../../../server/src/core/edits';
import type { Edit } from '../../../server/src/core/problem';
import { seededRandom } from '../../../server/src/core/random';
import type { Snippet } from './lessons';

interface Slip {
  /** How often it is made, against the others. */
  readonly share: number;
  readonly role: Role;
  edit(tokens: Tokens, index: number): Edit;
}

const omit = (tokens: Tokens, index: number): Edit => replacement(tokens, index, '');
const double = (tokens: Tokens, index: number): Edit => insertion(tokens.ends[index], tokens.textOf(index));

const SLIPS: readonly Slip[] = [
  { share: 10, role: 'closer', edit: omit },
  { share: 6, role: 'separator', edit: omit },
  { share: 3, role: 'opener', edit: omit },
  { share: 2, role: 'operator', edit: omit },
  { share: 1, role: 'keyword', edit: omit },
  { share: 1, role: 'closer', edit: double },
  { share: 1, role: 'separator', edit: double },
  { share: 1, role: 'operator', edit: (tokens, index) => replacement(tokens, index, tokens.textOf(index).replace('==', '=')) },
  { share: 2, role: 'keyword', edit: (tokens, index) => replacement(tokens, index, tokens.textOf(index).replace(/(.)(.)(.?)$/, '$2$1$3')) },
  { share: 2, role: 'layout', edit: (tokens, index) => insertion(tokens.starts[index], ' '.repeat(1 + (index % 4))) },
  {
    share: 2,
    role: 'layout',
    edit: ({ text, starts }, index) => ({
      start: Math.max(lineStart(text, starts[index]), starts[index] - [1, 4, 4][index % 3]),
      end: starts[index],
      text: '',
    }),
  },
];

const STATEMENT_LENGTH = { least: 80, most: 1200 };

/** Top-level statements of real files, each with one slip. A few of the slips leave the code valid. */
export function seededFaults(python: SyntaxLanguage, files: readonly string[], count: number, seed: number): Snippet[] {
  const random = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
  const statements = files
    .flatMap((text) => text.split(/(?<=\n\n)(?=(?:def|class) )|(?<=\n)(?=# %%)/))
    .filter(({ length }) => length >= STATEMENT_LENGTH.least && length <= STATEMENT_LENGTH.most);
  const slips = SLIPS.flatMap((slip) => Array<Slip>(slip.share).fill(slip));
  const terminals = terminalsOf(python.grammar);
  const snippets: Snippet[] = [];
  while (snippets.length < count) {
    const fixed = pick(statements);
    const { role, edit } = pick(slips);
    const tokens = tokenize(python, fixed);
    const places = [...Array(tokens.length - 1).keys()].filter((index) => terminals.role(tokens.symbols[index]) === role);
    const text = places.length > 0 ? applyEdits(fixed, [edit(tokens, pick(places))]) : fixed;
    if (text !== fixed) snippets.push({ text, fixed });
  }
  return snippets;
}
