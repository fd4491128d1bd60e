import { SMALL_WORDS } from '../../../server/src/prose/language/small-words';

export const MIN_WORDS = 6;
const MAX_CHARACTERS = 2000;
/** English has at least this share of small words. Code, lists of names and translations have fewer. */
const MIN_SMALL_WORDS = 0.15;

const FRONT_MATTER = /^---\n[^]*?\n---\n/;
const FENCE = /^\s*(?:> ?)*(`{3,}|~{3,})(?!.*`)/;
const ITEM = /^\s*(?:[-*+]|\d+[.)]) /;
/** A table's row, a tag, a link's definition, a directive, an underline or a prompt. */
const NOT_PROSE = /^\s*(?:[|<]|\[[^\]]+\]:|\.\. |>>> |\$ |([-=~^*#+"'])\1{2,}\s*$)/;
const ADDRESS = /https?:\/\/[^\s)>`]+/g;
const INDENTED = /^(?: {4}|\t)/;

/** The English paragraphs and list items of Markdown or reStructuredText, with their markup. Addresses are all one. */
export function paragraphsOf(document: string): string[] {
  const blocks: string[][] = [[]];
  let fence: string | undefined;
  for (const line of document.replace(/\r\n?/g, '\n').replace(FRONT_MATTER, '').split('\n')) {
    const mark = FENCE.exec(line)?.[1];
    // A row of tildes under text is a title's underline.
    const opens = mark !== undefined && (mark[0] === '`' || blocks.at(-1)!.length === 0);
    if (fence !== undefined) fence = mark?.startsWith(fence) ? undefined : fence;
    else if (opens || line.trim() === '' || NOT_PROSE.test(line)) {
      fence = opens ? mark : undefined;
      blocks.push([]);
    } else if (ITEM.test(line)) blocks.push([line]);
    else blocks.at(-1)!.push(line);
  }
  return blocks
    .filter(([first]) => first !== undefined && (!INDENTED.test(first) || ITEM.test(first)))
    .map((lines) => lines.join(' ').trim().replace(/\s+/g, ' ').replace(ADDRESS, 'https://example.com'))
    .filter((text) => text.length < MAX_CHARACTERS && isEnglish(text));
}

function isEnglish(paragraph: string): boolean {
  const words = paragraph.toLowerCase().split(' ');
  const small = words.filter((word) => SMALL_WORDS.has(word));
  return words.length >= MIN_WORDS && small.length >= MIN_SMALL_WORDS * words.length;
}
