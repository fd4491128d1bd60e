import { append } from '../../../server/src/core/list-map';
import { pick } from '../../../server/src/core/random';
import { ANY, type EditRule, MAX_RULE_LETTERS } from '../../../server/src/prose/language/edit-model';
import type { Misspelling } from '../spelling/edit-rules';
import { ALPHABET } from '../spelling/keyboard';
import { Urn } from '../spelling/urn';

const ATTESTED_SHARE = 0.6;
const SECOND_SLIP_SHARE = 0.1;

/** Misspells words the way that people did, or by edit rules. */
export class Misspeller {
  private readonly rulesByIntended = new Map<string, EditRule[]>();
  private readonly attested = new Map<string, string[]>();

  constructor(
    rules: readonly EditRule[],
    pairs: readonly Misspelling[],
    private readonly random: () => number,
  ) {
    for (const rule of rules) append(this.rulesByIntended, rule.intended, rule);
    for (const { typed, intended } of pairs) append(this.attested, intended, typed);
  }

  misspell(word: string): string {
    const attested = this.attested.get(word);
    if (attested && this.random() < ATTESTED_SHARE) return pick(attested, this.random);
    return this.random() < SECOND_SLIP_SHARE ? this.slip(this.slip(word)) : this.slip(word);
  }

  /** Applies one edit rule, drawn by its probability. */
  private slip(word: string): string {
    const marked = `^${word}$`;
    const letter = ALPHABET[Math.floor(this.random() * ALPHABET.length)];
    const slips: { text: string; weight: number }[] = [];
    for (let from = 0; from < marked.length; from++) {
      for (let to = from; to <= Math.min(marked.length, from + MAX_RULE_LETTERS); to++) {
        const intended = marked.slice(from, to);
        const wild = /^\w+$/.test(intended) ? (this.rulesByIntended.get(ANY.repeat(to - from)) ?? []) : [];
        for (const { typed, cost } of [...(this.rulesByIntended.get(intended) ?? []), ...wild]) {
          const letters = typed === ANY + ANY ? intended[1] + intended[0] : typed.replace(ANY, letter);
          const weight = Math.exp(-cost) * (typed === ANY ? ALPHABET.length : 1);
          if (to > 0) slips.push({ text: marked.slice(0, from) + letters + marked.slice(to), weight });
        }
      }
    }
    return new Urn(slips).draw(this.random()).text.replace(/[$^]/g, '');
  }
}
