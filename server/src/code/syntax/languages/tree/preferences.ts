import { END, isLayout } from '../../lex/tokens';
import type { RankedRepair } from '../../rank/repair';
import { RepairEvidence } from '../../rank/repair-evidence';
import type { FailureSite } from '../../search/site';
import type { TokenEdit } from '../../search/token-edit';

/** In nats. The weights were learned on faults that were seeded evenly in tidy code, and people's faults are neither. */
const PREFERENCES = {
  /** Every line is then indented as its braces say. */
  tidy: -6,
  /** Where no repair gives that, the indentation says nothing, and the brace is wrong where the parser stops. */
  untidyAtFailure: -3,
  /** People forget to finish what they began far more often than they type an opening bracket too many. */
  finishes: -4,
  /** A block that is empty, or that belongs to no statement. */
  pointlessBlock: 5,
  respelling: -4,
};

export function preferences(site: FailureSite, repairs: readonly RankedRepair[]): number[] {
  const { terminals, tokens, nesting } = site.draft;
  const markOf = ({ from, symbols }: TokenEdit): string => terminals.text(symbols[0] ?? tokens.symbols[from]);
  const evidence = new RepairEvidence(site);
  const isUneven = nesting.contradictionsIn(0, site.window.horizon).length > 0;
  const tidy = repairs.map(({ hypothesis: { edits } }) => {
    const isBrace = edits.length === 1 && !edits[0].alternative && /^[{}]$/.test(markOf(edits[0]));
    return isUneven && isBrace && evidence.contradictionsLeft(edits) === 0;
  });
  return repairs.map(({ hypothesis: { edits } }, index) => {
    const [edit] = edits;
    const { from, to, symbols, alternative } = edit;
    if (edits.length > 1) return 0;
    if (alternative) return /^(?:respelling|phrase)$/.test(alternative.fault.name) ? PREFERENCES.respelling : 0;
    const mark = markOf(edit);
    const isInserted = from === to;
    const before = terminals.text(tokens.symbols[from - (isLayout(tokens.symbols[from - 1]) ? 2 : 1)]);
    if (isInserted && /^[;{}]\{$/.test(before + mark)) return PREFERENCES.pointlessBlock;
    if (tidy[index]) return PREFERENCES.tidy;
    if (isInserted && before + mark === '{}') return PREFERENCES.pointlessBlock;
    if (from + Number(isLayout(tokens.symbols[from])) !== site.failure && from !== site.failure) return 0;
    if (mark !== '}') return isInserted && /^[)>]$/.test(mark) ? PREFERENCES.finishes : 0;
    const isLast = isInserted ? tokens.symbols[from] === END : symbols.length === 0;
    return isLast && !tidy.includes(true) ? PREFERENCES.untidyAtFailure : 0;
  });
}
