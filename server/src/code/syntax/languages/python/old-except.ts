import type { Problem } from '../../../../core';
import type { Terminals } from '../../lex/terminals';
import type { Tokens } from '../../lex/tokens';

const CLAUSE = /except\s+(?:[\w.]+|\([\w.,\s]+\))(\s*,\s*)([a-z_]\w*)\s*:/y;

/** Python 3.14 reads Python 2's `except E, e` as two exceptions. It is the old form if nothing could have made `e` one. */
export function oldExceptClauses(terminals: Terminals, { text, symbols, starts, length }: Tokens): Problem[] {
  const problems: Problem[] = [];
  const keyword = terminals.literal('except');
  for (let at = symbols.indexOf(keyword); at >= 0 && at < length; at = symbols.indexOf(keyword, at + 1)) {
    CLAUSE.lastIndex = starts[at];
    const [clause, comma, name] = CLAUSE.exec(text) ?? [];
    if (clause === undefined || isBound(name!, text)) continue;
    const start = starts[at] + clause.lastIndexOf(comma!);
    const end = start + comma!.length;
    const fixes = [{ title: "Replace ',' with 'as'", safe: false, edits: [{ start, end, text: ' as ' }] }];
    const message = "Python 3 names the exception with 'as'.";
    problems.push({ rule: 'syntax/keyword', category: 'syntax', message, start, end, fixes });
  }
  return problems;
}

function isBound(name: string, text: string): boolean {
  return new RegExp(`\\b(?:import\\s+(?:\\([^)]*|.*)|class\\s+|def\\b.*)\\b${name}\\b|^${name}\\s*=`, 'm').test(text);
}
