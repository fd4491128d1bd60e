import { TokenEditCosts, writtenRole } from '../syntax/search/edit-costs';
import { Keywords } from '../syntax/search/keywords';
import type { SyntaxLanguage } from '../syntax/language';
import { terminalsOf } from '../syntax/lex/terminals';
import type { AlignedEdit } from './alignment';
import type { FormalToken } from './notation';

interface Candidate {
  readonly changes: AlignedEdit[];
  readonly cost: number;
}

/** In nats: dearer than any edit that a repair in a file would make. */
const UNHEARD_OF = 20;

/** Sorts by cost, and breaks ties as repairs in files are ranked: a bracket is forgotten more often than a name. */
export function likeliestFirst(
  { grammar, model = {} }: SyntaxLanguage,
  candidates: readonly Candidate[],
  text: string,
  tokens: readonly FormalToken[],
): Candidate[] {
  const terminals = terminalsOf(grammar);
  const costs = new TokenEditCosts(terminals, model);
  const keywords = new Keywords(terminals, model);
  const priceOf = ({ at, removes, terminal }: AlignedEdit): number => {
    if (terminal !== undefined && terminals.text(terminal) === '') return UNHEARD_OF;
    if (!removes) return costs.insert(terminal!);
    const old = text.slice(tokens[at].start, tokens[at].end);
    const written = {
      text: old,
      role: writtenRole(terminals, tokens[at].terminal, old),
      meanings: keywords.meanings(old),
    };
    return Math.min(terminal === undefined ? costs.delete(written) : costs.replace(written, terminal), UNHEARD_OF);
  };
  return candidates
    .map((candidate) => ({ candidate, price: candidate.changes.reduce((sum, change) => sum + priceOf(change), 0) }))
    .sort((a, b) => a.candidate.cost - b.candidate.cost || a.price - b.price)
    .map(({ candidate }) => candidate);
}
