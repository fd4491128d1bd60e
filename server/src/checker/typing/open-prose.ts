/** What more typing could still change in prose. It goes by the text alone, whichever engine made the finding. */
import type { Span } from '../../core';
import { abbreviationKind } from '../../prose';
import type { Finding } from '../finding';

/** The finished words that must follow a finding in an unfinished sentence, for the rules that need little context. */
const WORDS_AFTER = new Map([
  ['spelling/typo', 0],
  ['spelling/identifier', 0],
  ['spelling/forbidden', 0],
  ['spelling/dialect', 0],
  ['spelling/apostrophe', 0],
  ['symbol/link', 0],
  ['grammar/capital-i', 0],
  ['grammar/doubled-word', 0],
  ['grammar/a-an', 1],
]);
/** For the others. In correct sentences cut short, three in four false findings are nearer to the cut than this. */
const USUAL_WORDS_AFTER = 3;

const SENTENCE_END = /[.!?…][)\]"'’”*_]*\s|\n[ \t>]*\r?\n|\r\r|\s\|\s/;
const LAST_WORD = /^(\p{Ll}{2,})[.!?]$/u;
/** A line at least this long may have been broken only to wrap it. */
const WRAPPED_LINE = 60;
/** No sentence or piece of inline markup is looked for further back than this, in characters. */
const LOOK_BACK = 2000;

/** Code, a link's target, a tag or a template's field, not closed yet. */
const OPEN_MARKUP = /(`+)(?!`)(?:(?!\1)[^])*(\1|$)|\]\([^)\n]*$|<[a-z/!][^>\n]*$|\{[{%][^}\n]*$|\$[^\s\d$][^$\n]*$/gi;
const OPEN_FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n(?![^]*\n\1)(?:[ \t]*\S.*\r?\n)*.*$/;

/** The prose before a cursor. */
export class OpenProse {
  /** Where the word being typed starts, or markup that is still open. The cursor, if there is neither. */
  private readonly openFrom: number;
  /** Whether the last key most likely ended a sentence, though "config." may yet become "config.json". */
  private readonly isAtStop: boolean;

  constructor(
    private readonly text: string,
    private readonly cursor: number,
    hasMarkup: boolean,
  ) {
    const from = Math.max(0, cursor - LOOK_BACK);
    const before = text.slice(from, cursor);
    let word = cursor;
    while (word > from && /\S/.test(text[word - 1])) word--;
    const isFrontMatter = hasMarkup && from === 0 && OPEN_FRONT_MATTER.test(before);
    const markup = hasMarkup ? from + openMarkupIn(before) : cursor;
    this.openFrom = isFrontMatter ? 0 : Math.min(word, markup);
    const last = LAST_WORD.exec(text.slice(word, cursor))?.[1];
    this.isAtStop = !isFrontMatter && markup === cursor && last !== undefined && !abbreviationKind(last, '');
  }

  /** For a finding that starts at or before the cursor. */
  couldResolve(finding: Finding): boolean {
    const { text, cursor, openFrom } = this;
    const needed = WORDS_AFTER.get(finding.rule);
    if (this.isAtStop && finding.end < cursor && needed !== 0) return false;
    if (finding.end > openFrom || finding.end >= cursor) return true;
    if (needed === 0 || !this.sharesSentence(finding)) return false;
    if (needed === undefined && finding.severity === 'hint') return true;
    // A half-typed word misleads the reading of all its sentence.
    if (needed === undefined && openFrom < cursor) return true;
    const words = text.slice(finding.end, openFrom).match(/\s\S/g)?.length ?? 0;
    return words < (needed ?? USUAL_WORDS_AFTER);
  }

  sharesSentence({ start, end }: Span): boolean {
    const { text, cursor } = this;
    const [from, to] = end <= cursor ? [Math.max(start, end - 1), cursor] : [cursor, start];
    if (to - from > LOOK_BACK || SENTENCE_END.test(text.slice(from, to))) return false;
    const lines = text.slice(Math.max(0, from - WRAPPED_LINE), to).split(/\r\n?|\n/);
    const crossed = text.slice(from, to).split(/\r\n?|\n/).length - 1;
    return lines.slice(-1 - crossed, -1).every((line) => line.length >= WRAPPED_LINE);
  }
}

/** The text's length if nothing is open in its last paragraph. */
function openMarkupIn(text: string): number {
  const paragraph = text.split(/\n[ \t]*\r?\n|^[ \t>]*```+[ \t]*\r?\n/m).at(-1)!;
  const open = [...paragraph.matchAll(OPEN_MARKUP)].find((match) => !match[2]);
  return text.length - paragraph.length + (open?.index ?? paragraph.length);
}
