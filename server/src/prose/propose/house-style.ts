import type { Rule } from '../../core/problem';
import { inShape, shapeOf } from '../text/casing';
import type { ProseOptions } from '../options';
import { toSentence } from '../text/tokenizer';
import type { Context } from './context';
import { type Dictionary, keyOf } from '../language/dictionary';
import { type Proposal, fixedProposal } from '../spelling/proposal';
import { RULES } from '../rules';
import { Trait } from '../language/word-list';

/** The settings leave no doubt, but neither should outweigh a whole reading. */
const CERTAIN = -4;
/** Keeps replacements in their given order. */
const RANK_COST = 0.01;

interface Forbidden {
  readonly tokens: readonly string[];
  readonly replacements: readonly string[];
}

/** The changes that the settings call for in any context: forbidden words, and the spellings of other dialects. */
export class HouseStyle {
  /** By their first token. */
  private readonly forbidden = new Map<string, Forbidden[]>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly options: ProseOptions,
  ) {
    for (const [word, replacements] of options.forbiddenWords) {
      const tokens = toSentence(word).tokens.map(({ text }) => keyOf(text));
      this.forbidden.set(tokens[0], [...(this.forbidden.get(tokens[0]) ?? []), { tokens, replacements }]);
    }
  }

  propose(context: Context): Proposal[] {
    const isOn = (rule: Rule): boolean => this.options.rules.get(rule.id) !== false;
    const forbidden = this.forbidden.size > 0 && isOn(RULES.forbidden) ? this.forbiddenWords(context) : [];
    const foreign = this.options.dialect !== 'any' && isOn(RULES.dialect) ? this.otherDialects(context) : [];
    return overrule(foreign, forbidden);
  }

  private forbiddenWords(context: Context): Proposal[] {
    const keys = context.sentence.tokens.map(({ text }) => text.toLowerCase());
    return keys.flatMap((key, from) => {
      const { key: stem, ending } = context.words[from] ?? { key, ending: '' };
      const entries = this.forbidden.get(key) ?? this.forbidden.get(stem) ?? [];
      const match = entries.find(({ tokens }) => tokens.every((token, at) => at === 0 || token === keys[from + at]));
      if (match === undefined) return [];
      const replacements = match.replacements.map((text) => (match.tokens[0] === key ? text : text + ending));
      return certain(context, from, from + match.tokens.length, replacements, RULES.forbidden);
    });
  }

  private otherDialects(context: Context): Proposal[] {
    return context.words.flatMap((word, at) => {
      if (!word?.accepted || word.own || !(word.traits & Trait.word) || this.dictionary.inDialect(word.traits)) {
        return [];
      }
      // Names keep their spelling: "Labour Party", "World Trade Center".
      if (word.shape === 'capital' && at > 0 && context.sentence.kind !== 'heading') return [];
      const variants = this.dictionary.list
        .variantsOf(word.index)
        .flatMap((index) => this.dictionary.entryAt(index) ?? []);
      return variants.length > 0
        ? certain(
            context,
            at,
            at + 1,
            variants.map(({ text }) => text + word.ending),
            RULES.dialect,
          )
        : [];
    });
  }
}

/** `stronger`, and those of `proposals` that touch none of its tokens. */
export function overrule(proposals: readonly Proposal[], stronger: readonly Proposal[]): Proposal[] {
  return [...stronger, ...proposals.filter((a) => !stronger.some((b) => a.from < b.to && b.from < a.to))];
}

/** With no replacement, the tokens stand for themselves: they are reported, and there is no fix. */
function certain(context: Context, from: number, to: number, replacements: readonly string[], rule: Rule): Proposal[] {
  const shape = shapeOf(context.sentence.tokens[from].text);
  const texts = replacements.length > 0 ? replacements.map((text) => inShape(text, shape)) : [context.text(from, to)];
  return texts.map((text, rank) => fixedProposal(context, { from, to, text, rule, cost: CERTAIN + rank * RANK_COST }));
}
