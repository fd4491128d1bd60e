import { type SyntaxLanguage, tokenize } from '../../../server/src/code/syntax/language';
import { TokenParse } from '../../../server/src/code/syntax/parse/parse';
import type { TreeLanguage } from '../../../server/src/code/syntax/languages/tree/tree-languages';
import { applyEdits } from '../../../server/src/core/edits';
import { pick } from '../../../server/src/core/random';
import { finish } from '../../../server/src/core/work';
import type { Snippet } from './lessons';
import { seedFaults } from './seeded-faults';

/** In characters: long enough to hold a few blocks, and short enough to judge every repair of it quickly. */
const LENGTH = { least: 350, most: 1200 };

const SHARE_WITH_TWO_FAULTS = 0.2;

/** Stretches of the texts that parse by themselves, each with faults seeded in it. It never ends. */
export function* brokenSnippets(
  language: TreeLanguage,
  texts: readonly string[],
  random: () => number,
): Generator<Snippet> {
  const syntax = language.repairer.language;
  const parses = (text: string): boolean => {
    const parse = new TokenParse(language.repairer.recognizer, tokenize(syntax, text));
    finish(parse.advance());
    return parse.isComplete;
  };
  for (;;) {
    const stretch = stretchOf(pick(texts, random), random);
    if (stretch === undefined) continue;
    const inContexts = language.profile.contexts
      .slice(0, 2)
      .map(([before, after]) => `${before}\n${stretch}\n${after}\n`);
    const fixed = (/^\s/.test(stretch) ? inContexts : [stretch]).find(parses);
    if (fixed !== undefined) yield { fixed, text: withFaults(syntax, fixed, random) };
  }
}

function withFaults(syntax: SyntaxLanguage, text: string, random: () => number): string {
  return applyEdits(text, seedFaults(syntax, tokenize(syntax, text), random() < SHARE_WITH_TWO_FAULTS ? 2 : 1, random));
}

/** Whole lines that close the braces that they open. Comments are left out, since they would only take up room. */
function stretchOf(text: string, random: () => number): string | undefined {
  const from = Math.floor(random() * text.length);
  const lines = text
    .slice(from, from + 4 * LENGTH.most)
    .split('\n')
    .slice(1);
  let stretch = '';
  let depth = 0;
  for (const line of lines.filter((each) => !/^\s*(?:\/[/*]|\* |\*\/|\*$|$)/.test(each))) {
    stretch += `${line}\n`;
    depth += line.split('{').length - line.split('}').length;
    if (depth < 0 || stretch.length > LENGTH.most) return undefined;
    if (depth === 0 && stretch.length >= LENGTH.least && /[;})]\s*$/.test(line)) return stretch;
  }
  return undefined;
}
