import { editCost } from '../../../automata';
import type { EditTable } from '../rank/repair-model';
import { WORD, type Terminals } from '../lex/terminals';

/** A terminal that a word may stand for. */
export interface KeywordReading {
  /** Absent if the language needs no word there, as Python needs no `var`. */
  readonly symbol: number | undefined;
  /** Typing slips between the word and the keyword, or its foreign form. A change of case is half of one. */
  readonly slips: number;
  readonly isForeign: boolean;
}

const MAX_KEYWORD_LENGTH = 20;
const MAX_CACHED_WORDS = 5000;

/** Finds the keywords that a word is a misspelling of, or a translation of, or a misspelt translation of. */
export class Keywords {
  private readonly spellings: { readonly text: string; readonly symbol?: number; readonly isForeign: boolean }[];
  private readonly cache = new Map<string, KeywordReading[]>();

  constructor(terminals: Terminals, table: EditTable) {
    const own = terminals.writable.filter((symbol) => terminals.role(symbol) === 'keyword');
    const foreign = Object.entries(table.keywords ?? {}).filter(([, to]) => to === '' || terminals.literal(to) >= 0);
    this.spellings = [
      ...own.map((symbol) => ({ text: terminals.text(symbol), symbol, isForeign: false })),
      ...foreign.map(([text, to]) => ({
        text,
        symbol: to === '' ? undefined : terminals.literal(to),
        isForeign: true,
      })),
    ];
  }

  /** The fewest slips first. */
  meanings(written: string): readonly KeywordReading[] {
    if (written.length > MAX_KEYWORD_LENGTH) return [];
    let meanings = this.cache.get(written);
    if (meanings) return meanings;
    meanings = this.spellings
      .map(({ text, symbol, isForeign }) => ({ symbol, isForeign, slips: slipsBetween(written, text) }))
      .filter(({ slips, symbol }) => slips <= (symbol === undefined ? 0 : 2))
      .sort((a, b) => a.slips - b.slips);
    if (this.cache.size === MAX_CACHED_WORDS) this.cache.clear();
    this.cache.set(written, meanings);
    return meanings;
  }
}

/** Infinity if there are too many for the length of the keyword. */
function slipsBetween(written: string, keyword: string): number {
  if (written === keyword) return 0;
  const allowed = keyword.length < 5 ? 1 : 2;
  if (written.length < 2 || Math.abs(written.length - keyword.length) > allowed) return Infinity;
  if (!WORD.test(written) || !WORD.test(keyword)) return Infinity;
  const slips = editCost(written.toLowerCase(), keyword.toLowerCase());
  return slips > allowed ? Infinity : Math.max(slips, 0.5);
}
