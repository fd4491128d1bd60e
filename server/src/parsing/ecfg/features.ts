import { ANY_FEATURES, type Constraint, type Feature } from '../grammar';
import type { FeatureDeclaration } from './declarations';
import { GRAMMAR_LIMITS, GrammarError } from './faults';

/** Gives each feature a run of bits, and turns what stands between a symbol's brackets into a constraint. */
export class FeatureTable {
  private readonly byName = new Map<string, Feature>();
  private usedBits = 0;

  get features(): Feature[] {
    return [...this.byName.values()];
  }

  declare({ name, values }: FeatureDeclaration): void {
    if (this.byName.has(name.text)) throw new GrammarError('invalid', `Feature ${name.text} is declared twice`, name);
    const bits = new Map<string, number>();
    let mask = 0;
    for (const value of values) {
      if (bits.has(value.text)) throw new GrammarError('invalid', `Value ${value.text} is listed twice`, value);
      if (this.usedBits === GRAMMAR_LIMITS.featureValues) {
        throw new GrammarError('invalid', `All features together may have at most ${this.usedBits} values`, value);
      }
      bits.set(value.text, 1 << this.usedBits);
      mask |= 1 << this.usedBits++;
    }
    this.byName.set(name.text, { name: name.text, values: bits, mask });
  }

  constraint(mentions: readonly FeatureDeclaration[]): Constraint {
    let allowed = ANY_FEATURES;
    let shared = 0;
    for (const { name, values } of mentions) {
      const feature = this.byName.get(name.text);
      if (!feature) throw new GrammarError('invalid', `Feature ${name.text} is not declared`, name);
      if (values.length === 0) shared |= feature.mask;
      else allowed &= ~feature.mask;
      for (const value of values) {
        const bit = feature.values.get(value.text);
        if (bit === undefined) {
          const known = [...feature.values.keys()].join(', ');
          throw new GrammarError('invalid', `Feature ${name.text} has no value ${value.text}, only ${known}`, value);
        }
        allowed |= bit;
      }
    }
    return { allowed, shared };
  }
}
