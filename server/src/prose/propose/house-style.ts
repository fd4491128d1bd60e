import { append, type Rule } from '../../core';
import { inShape, shapeOf } from '../text/casing';
import type { ProseOptions } from '../options';
import { toSentence } from '../text/tokenizer';
import type { SentenceContext } from './context';
import { type Dictionary, keyOf } from '../language/dictionary';
import { type EditArc, collide } from './arc';
import { RULES } from '../rules';
import { Trait } from '../language/word-list';

interface Forbidden {
  readonly tokens: readonly string[];
  readonly replacements: readonly string[];
  /** Its spelling, if no other case is forbidden. */
  readonly exactly: string | undefined;
}

/** The changes that the settings call for in any context: forbidden words, and the spellings of other dialects. */
export class HouseStyle {
  /** By their first token. */
  private readonly forbidden = new Map<string, Forbidden[]>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly options: ProseOptions,
  ) {
    const exact = new Set(options.exactlyForbidden);
    for (const [word, replacements] of options.forbiddenWords) {
      const tokens = toSentence(word).tokens.map(({ text }) => keyOf(text));
      append(this.forbidden, tokens[0], { tokens, replacements, exactly: exact.has(word) ? word : undefined });
    }
  }

  propose(context: SentenceContext): EditArc[] {
    const isOn = (rule: Rule): boolean => this.options.rules.get(rule.id) !== false;
    const forbidden = this.forbidden.size > 0 && isOn(RULES.forbidden) ? this.forbiddenWords(context) : [];
    const foreign = this.options.dialect !== 'any' && isOn(RULES.dialect) ? this.otherDialects(context) : [];
    return [...forbidden, ...foreign.filter((arc) => !forbidden.some((other) => collide(arc, other)))];
  }

  private forbiddenWords(context: SentenceContext): EditArc[] {
    const keys = context.sentence.tokens.map(({ text }) => text.toLowerCase());
    return keys.flatMap((key, from) => {
      const { key: stem, ending } = context.words[from] ?? { key, ending: '' };
      const entries = this.forbidden.get(key) ?? this.forbidden.get(stem) ?? [];
      const written = (length: number): string => context.text(from, from + length).replace(/'s$/, '');
      const match = entries.find(
        ({ tokens, exactly }) =>
          tokens.every((token, at) => at === 0 || token === keys[from + at]) &&
          (exactly === undefined || exactly.replace(/'s$/, '') === written(tokens.length)),
      );
      if (match === undefined) return [];
      const to = from + match.tokens.length;
      const replacements = match.replacements.map((text) => (match.tokens[0] === key ? text : text + ending));
      const arcs = demanded(context, from, to, replacements, RULES.forbidden);
      // An entry such as "github->GitHub" does not forbid what it asks for.
      const isAskedFor = replacements.length > 0 && arcs.some(({ text }) => text === context.text(from, to));
      return isAskedFor ? [] : arcs;
    });
  }

  private otherDialects(context: SentenceContext): EditArc[] {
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
        ? demanded(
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

/** With no replacement, the tokens stand for themselves: they are reported, and there is no fix. */
function demanded(
  context: SentenceContext,
  from: number,
  to: number,
  replacements: readonly string[],
  rule: Rule,
): EditArc[] {
  const shape = shapeOf(context.sentence.tokens[from].text);
  const written = context.text(from, to);
  const needsCapital = context.opensSentence(from) || context.sentence.kind === 'heading';
  // Where case is all that is asked for, the writer's capital is the mistake.
  const inCase = (text: string): string =>
    shape === 'capital' && !needsCapital && keyOf(text) === keyOf(written) ? text : inShape(text, shape);
  const texts = replacements.length > 0 ? replacements.map(inCase) : [written];
  const terms = context.writtenTerms(from, to);
  return texts.map((text) => ({
    from,
    to,
    text,
    demandedBy: rule,
    candidate: { text, terms, traits: 0, edit: 0, origin: 'setting' },
  }));
}
