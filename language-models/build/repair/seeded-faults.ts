import { type SyntaxLanguage, tokenize } from '../../../server/src/code/syntax/language';
import { type TerminalRole, terminalsOf } from '../../../server/src/code/syntax/lex/terminals';
import { END, type Tokens } from '../../../server/src/code/syntax/lex/tokens';
import type { Edit } from '../../../server/src/core/problem';
import { pick } from '../../../server/src/core/random';

type Random = () => number;

interface Slip {
  readonly name: string;
  readonly share: number;
  readonly roles: readonly TerminalRole[];
  /** What is written in the token's place. */
  write(token: string, random: Random): string;
}

const MARKS = [...'()[]{},,;:.=+*&'];
const PUNCTUATION: readonly TerminalRole[] = ['opener', 'closer', 'separator'];
const CONFUSED = ['([{', ')]}', ',;:.'];

/** The shares are a judgement: forgotten punctuation is by far the commonest slip in people's own fixes. */
const SLIPS: readonly Slip[] = [
  { name: 'missing separator', share: 22, roles: ['separator'], write: () => '' },
  { name: 'missing closer', share: 16, roles: ['closer'], write: () => '' },
  { name: 'missing opener', share: 7, roles: ['opener'], write: () => '' },
  { name: 'missing word or operator', share: 6, roles: ['operator', 'keyword'], write: () => '' },
  {
    name: 'doubled',
    share: 10,
    roles: [...PUNCTUATION, 'keyword'],
    write: (token) => (/\w/.test(token) ? `${token} ${token}` : token + token),
  },
  {
    name: 'stray mark',
    share: 12,
    roles: [...PUNCTUATION, 'value'],
    write: (token, random) => token + pick(MARKS, random),
  },
  { name: 'wrong mark', share: 14, roles: PUNCTUATION, write: (token, random) => pick(confusedWith(token), random) },
  { name: 'misspelt keyword', share: 13, roles: ['keyword'], write: misspell },
];

/** How far from the first fault a second one falls, in tokens. */
const REACH = 20;

export interface Fault extends Edit {
  readonly name: string;
}

/** One-token slips in a text, near each other. They need not make it invalid. */
export function seedFaults(language: SyntaxLanguage, tokens: Tokens, count: number, random: Random): Fault[] {
  const terminals = terminalsOf(language.grammar);
  const faults = new Map<number, Fault>();
  let places = [...Array(tokens.length).keys()];
  for (let tries = 0; faults.size < count && tries < 20; tries++) {
    const slip = pick(
      SLIPS.flatMap((each) => Array<Slip>(each.share).fill(each)),
      random,
    );
    const fitting = places.filter((index) => slip.roles.includes(terminals.role(tokens.symbols[index])));
    if (fitting.length === 0) continue;
    const index = pick(fitting, random);
    const [start, end] = [tokens.starts[index], tokens.ends[index]];
    const written = slip.write(tokens.textOf(index), random);
    const wouldJoin = written === '' && terminals.wouldJoin(tokens.text[start - 1] ?? '', tokens.text[end] ?? '');
    faults.set(index, { name: slip.name, start, end, text: wouldJoin ? ' ' : written });
    places = places.filter((other) => Math.abs(other - index) <= REACH);
  }
  return [...faults.values()];
}

/** Equal for two texts that differ only in white space and comments. */
export function tokenKey(language: SyntaxLanguage, text: string): string {
  const tokens = tokenize(language, text);
  return [...Array(tokens.length).keys()]
    .flatMap((index) => (tokens.symbols[index] > END ? tokens.textOf(index) : []))
    .join(' ');
}

function confusedWith(token: string): string[] {
  return [...CONFUSED.find((marks) => marks.includes(token))!].filter((mark) => mark !== token);
}

function misspell(word: string, random: Random): string {
  const at = Math.floor(random() * (word.length - 1));
  const [before, after] = [word.slice(0, at), word.slice(at + 2)];
  const [first, second] = [word[at], word[at + 1]];
  const letter = pick([...'abcdefghijklmnopqrstuvwxyz'], random);
  return before + pick([second + first, second + first, first, first + first + second, first + letter], random) + after;
}
