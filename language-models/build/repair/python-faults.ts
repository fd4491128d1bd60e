import { insertion, tokenize, type SyntaxLanguage } from '../../../server/src/code/syntax/language';
import { isLayout, type Tokens } from '../../../server/src/code/syntax/lex/tokens';
import { applyEdits } from '../../../server/src/core/edits';
import type { Edit } from '../../../server/src/core/problem';
import { pick, seededRandom } from '../../../server/src/core/random';
import type { Snippet } from './lessons';
import { seedFaults } from './seeded-faults';

const STATEMENT_LENGTH = { least: 80, most: 1200 };

/** The shares of the slips that only Python has. */
const SHARES = { indentation: 0.14, unfinished: 0.04 };

/** Top-level statements of real files, each with one slip. A few of the slips leave the code valid. */
export function pythonFaults(python: SyntaxLanguage, files: readonly string[], count: number, seed: number): Snippet[] {
  const random = seededRandom(seed);
  const statements = files
    .flatMap((text) => text.split(/(?<=\n\n)(?=(?:def|class) )|(?<=\n)(?=# %%)/))
    .filter(({ length }) => length >= STATEMENT_LENGTH.least && length <= STATEMENT_LENGTH.most);
  return Array.from({ length: count }, () => {
    const fixed = pick(statements, random);
    const tokens = tokenize(python, fixed);
    const lines = [...Array(tokens.length).keys()].filter((index) => isLayout(tokens.symbols[index]));
    const bodies = lines.filter((index) => index > 0 && tokens.textOf(index - 1) === ':');
    const draw = random();
    if (draw < SHARES.unfinished && bodies.length > 0) return unfinished(tokens, pick(bodies, random));
    const movesLine = draw < SHARES.unfinished + SHARES.indentation && lines.length > 0;
    const edits = movesLine ? [moved(tokens, pick(lines, random), random)] : seedFaults(python, tokens, 1, random);
    return { text: applyEdits(fixed, edits), fixed };
  });
}

/** The text as it was when the head of a block had just been typed. */
function unfinished({ text, starts }: Tokens, body: number): Snippet {
  const typed = text.slice(0, starts[body]);
  return { text: `${typed.trimEnd()}\n`, fixed: `${typed}pass\n` };
}

function moved({ starts, indents }: Tokens, line: number, random: () => number): Edit {
  const change = pick([-4, -4, -1, 1, 2, 4], random);
  if (change > 0) return insertion(starts[line], ' '.repeat(change));
  return { start: starts[line] - Math.min(indents[line], -change), end: starts[line], text: '' };
}
