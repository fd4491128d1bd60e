import type { Edit } from '../../core';
import type { Sentence } from '../text/sentence';
import { editsFor } from '../text/word-edits';
import { withAlternatives } from '../text/words';
import type { EditArc } from './arc';

/** The edits to a sentence's text that take an arc. */
export function editsOf({ from, to, text }: EditArc, { text: source, tokens }: Sentence): Edit[] {
  if (from === to || text === '') {
    const words = withAlternatives(tokens, []);
    const followsWord = text === ',' || from === tokens.length || (from > 0 && !tokens[from].spaceBefore);
    const insertion = followsWord ? { word: words[from - 1], after: text } : { word: words[from], before: text };
    return editsFor([from === to ? insertion : { word: words[from], text }], words, source);
  }
  const { start } = tokens[from];
  const { end } = tokens[to - 1];
  // The writer's apostrophe is the one in the word, or else the one in the rest of the sentence.
  const curly = /['’]/.test(source.slice(start, end)) ? source.slice(start, end).includes('’') : /[’“”]/.test(source);
  return [{ start, end, text: curly ? text.replaceAll("'", '’') : text }];
}
