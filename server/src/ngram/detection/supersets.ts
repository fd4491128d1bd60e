import { anyOf } from '../../core/any-of';

/** A language that extends another, with the syntax that only it has. */
export interface Superset {
  readonly id: string;
  readonly base: string;
  readonly hallmark: RegExp;
}

export const SUPERSETS: readonly Superset[] = [
  {
    id: 'typescript',
    base: 'javascript',
    hallmark: anyOf([
      /: (string|number|boolean|any|unknown|void|never)\b|\w\?: |\(\w{1,40}: \w|\b(const|let) \w+: /,
      /\): [A-Z][\w.<>[\]| ]{0,80}(\{|=>|;)|\w<[A-Z][\w, .[\]|]{0,80}>| as (const|any|unknown|[A-Z])/,
      /\b(interface \w+ |type \w+ =|import type |(readonly|private|public|protected) \w)/,
    ]),
  },
  {
    id: 'cpp',
    base: 'c',
    hallmark: anyOf([
      /\w::~?\w|\w<\w[\w, *]{0,80}>|<< "|\w& \w|#include <\w+>|\b(public|private):/,
      /\b((class|namespace|using|auto|new|delete|virtual) \w|template ?<|nullptr\b|override\b)/,
    ]),
  },
];

/** How a hallmark, or the lack of any, changes the odds of the superset against its base. */
const ODDS = { withHallmark: 30, without: 0.5 };
const COMMENTS = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

export function hasHallmark(text: string, { hallmark }: Superset): boolean {
  return hallmark.test(text.replace(COMMENTS, ''));
}

/** One type annotation settles the matter, but among n-grams it is one voice in a thousand. Changes `shares`. */
export function weighHallmarks(text: string, classes: readonly string[], shares: number[]): void {
  for (const superset of SUPERSETS) {
    const [own, base] = [classes.indexOf(superset.id), classes.indexOf(superset.base)];
    const together = shares[own] + shares[base];
    const weighted = shares[own] * (hasHallmark(text, superset) ? ODDS.withHallmark : ODDS.without);
    shares[own] = together * (weighted / (weighted + shares[base]) || 0);
    shares[base] = together - shares[own];
  }
}
