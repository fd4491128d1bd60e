import type { Rewrite } from '../../language';
import type { Tokens } from '../../lex/tokens';
import { quote } from '../../write/wording';
import type { SyntaxProfile } from './profile';

/** In nats: these are hardly ever anything else. */
const COST = 0.5;

/** Mends a slip that is one thing to the writer but several tokens to the lexer, such as `=<` or `elseif`. */
export function respellings({ respellings }: SyntaxProfile, tokens: Tokens, index: number): Rewrite[] {
  const start = tokens.starts[index];
  return Object.entries(respellings).flatMap(([written, text]): Rewrite[] => {
    const end = start + written.length;
    if (!tokens.text.startsWith(written, start) || tokens.ends[index] > end || tokens.ends[index] === start) return [];
    const message = `Expected ${quote(text)}, not ${quote(written)}.`;
    const fault = { name: 'respelling', rule: 'syntax/keyword', message, cost: COST } as const;
    return [{ fault, title: `Replace ${quote(written)} with ${quote(text)}`, edits: [{ start, end, text }] }];
  });
}
