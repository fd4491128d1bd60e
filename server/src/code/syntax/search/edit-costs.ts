import type { KeywordReading } from './keywords';
import type { RepairModel } from '../rank/repair-model';
import { isPunctuation, roleOfText, type TerminalRole, type Terminals } from '../lex/terminals';

/** What an edit costs, in nats, before its language's own table and learned weights. */
const INSERT: Partial<Record<TerminalRole, number>> = {
  closer: 3,
  separator: 3.5,
  opener: 4.5,
  operator: 7,
  keyword: 7.5,
  value: 7.5,
};
const DELETE: Partial<Record<TerminalRole, number>> = {
  closer: 4.5,
  separator: 4.5,
  opener: 5.5,
  operator: 5.5,
  keyword: 8,
  value: 8.5,
  junk: 5,
};
const REPLACE = { bracket: 4.5, separator: 5.5, nearOperator: 5.5, punctuation: 9, word: 11, other: 12 };
const KEYWORD = { misspelt: 1, foreign: 2, perSlip: 1.5 };

/** A rare token is less likely to be the missing one. */
const RARITY = { from: 4, weight: 0.4 };

/** What an edit costs for the tokens that it adds and removes, whatever stands round them. */
export class TokenEditCosts {
  private readonly rarity: Float32Array;
  private readonly insertions: Float32Array;
  private readonly deletions: ReadonlyMap<string, number>;
  private readonly replacements = new Map<string, Map<number, number>>();

  constructor(
    private readonly terminals: Terminals,
    model: RepairModel,
  ) {
    const { ngrams } = model;
    const listed = new Map(Object.entries(model.insert ?? {}));
    this.rarity = new Float32Array((terminals.writable.at(-1) ?? 0) + 1);
    this.insertions = new Float32Array(this.rarity.length);
    for (const symbol of terminals.writable) {
      const unigram = ngrams?.unigramCost(ngrams.vocabulary.id(terminals.name(symbol))) ?? 0;
      this.rarity[symbol] = RARITY.weight * Math.max(0, unigram - RARITY.from);
      this.insertions[symbol] =
        listed.get(terminals.text(symbol)) ?? INSERT[terminals.role(symbol)]! + this.rarity[symbol];
    }
    this.deletions = new Map(Object.entries(model.delete ?? {}));
    for (const [pair, cost] of Object.entries(model.replace ?? {})) {
      const [written, meant] = pair.split(' ');
      this.replacements.set(written, (this.replacements.get(written) ?? new Map()).set(terminals.literal(meant), cost));
    }
  }

  insert(symbol: number): number {
    return this.insertions[symbol];
  }

  delete(written: WrittenToken): number {
    const needless = written.meanings.find(({ symbol }) => symbol === undefined);
    return this.deletions.get(written.text) ?? (needless ? keywordCost(needless) : DELETE[written.role]!);
  }

  /** Infinity where no one would write the one for the other. */
  replace(written: WrittenToken, symbol: number): number {
    const listed = this.replacements.get(written.text)?.get(symbol);
    if (listed !== undefined) return listed;
    const meaning = meaningOf(written, symbol);
    if (meaning) return keywordCost(meaning);
    return this.defaultReplacement(written, symbol) + this.rarity[symbol];
  }

  private defaultReplacement({ role, text }: WrittenToken, symbol: number): number {
    const meant = this.terminals.role(symbol);
    if (role === 'junk') return REPLACE.other;
    if (role === meant && (role === 'opener' || role === 'closer')) return REPLACE.bracket;
    if (role === meant && role === 'separator') return REPLACE.separator;
    if (isPunctuation(role) && isPunctuation(meant)) {
      const other = this.terminals.text(symbol);
      return other.includes(text) || text.includes(other) ? REPLACE.nearOperator : REPLACE.punctuation;
    }
    if (!isPunctuation(role) && !isPunctuation(meant)) return REPLACE.word;
    return role === 'value' || meant === 'value' ? Infinity : REPLACE.other;
  }
}

/** A token that an edit removes. */
export interface WrittenToken {
  readonly text: string;
  readonly role: TerminalRole;
  readonly meanings: readonly KeywordReading[];
}

/** A mark that the language lacks still plays the role that it has elsewhere: `;` in JSON is a separator. */
export function writtenRole(terminals: Terminals, symbol: number, text: string): TerminalRole {
  const role = terminals.role(symbol);
  if (role !== 'junk') return role;
  if (/[\p{L}\p{N}]/u.test(text)) return 'value';
  return /^[!-~]{1,3}$/.test(text) ? roleOfText(text) : role;
}

export function meaningOf(written: WrittenToken, symbol: number | undefined): KeywordReading | undefined {
  for (const meaning of written.meanings) if (meaning.symbol === symbol) return meaning;
  return undefined;
}

function keywordCost({ isForeign, slips }: KeywordReading): number {
  return (isForeign ? KEYWORD.foreign : KEYWORD.misspelt) + KEYWORD.perSlip * slips;
}
