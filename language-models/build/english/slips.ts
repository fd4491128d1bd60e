import type { Inflector } from '../../../server/src/prose/language/inflector';
import type { EnglishSyntax, SentenceTree } from '../../../server/src/prose/score/parser/sentence-parser';
import type { WordChange } from '../../../server/src/prose/text/word-edits';
import type { Word } from '../../../server/src/prose/text/words';
import { usesOf, valuesOf, type Use } from './observations';

/** A mistake that could be put into a correct sentence. */
export interface Slip {
  /** The rule that should undo it, without its category. */
  readonly rule: string;
  readonly changes: readonly WordChange[];
}

/** By rule: words, and what people write in their place. */
const CONFUSIONS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'a-an': { a: 'an', an: 'a' },
  'missing-determiner': { a: '', an: '', the: '' },
  'noun-number': { these: 'this', those: 'that' },
  'mass-noun': {
    much: 'many',
    many: 'much',
    information: 'informations',
    advice: 'advices',
    software: 'softwares',
    research: 'researches',
  },
  reflexive: {
    themselves: 'itself',
    itself: 'themselves',
    himself: 'themselves',
    herself: 'themselves',
    ourselves: 'themselves',
  },
  'pronoun-case': { me: 'I', him: 'he', us: 'we', them: 'they', i: 'me', he: 'him', she: 'her' },
  'contraction-or-possessive': { its: "it's", your: "you're", their: 'there', there: 'their', whose: "who's" },
  'double-negative': { any: 'no', anything: 'nothing' },
  polarity: { some: 'any' },
  'sequence-of-tenses': { would: 'will', could: 'can' },
};
const CONTRACTIONS: Readonly<Record<string, string>> = {
  "it's": 'its',
  "you're": 'your',
  "they're": 'their',
  "who's": 'whose',
};
/** By the phrase that a verb stands in: the rule, and the wrong forms that it may be given. */
const WRONG_FORMS: readonly (readonly [RegExp, string, readonly string[]])[] = [
  [/^_Finite/, 'agreement', ['singular', 'plural']],
  [/^_Base/, 'verb-form', ['singular', 'past']],
  [/^_Participle/, 'verb-form', ['base', 'past']],
  [/^(?:Passive|Gerund) _Predicate|^Gerund _Gerund/, 'verb-form', ['base']],
];
const PREPOSITIONS = ['of', 'in', 'to', 'for', 'with', 'on'];

export class SlipMaker {
  constructor(
    private readonly syntax: EnglishSyntax,
    private readonly inflector: Inflector,
  ) {}

  slipsOf(tree: SentenceTree): Slip[] {
    const uses = usesOf(tree);
    const hasPastTime = uses.some(({ leaf }) => this.name(leaf.symbol) === 'PastTime' || leaf.arc.lemma === 'ago');
    return uses.flatMap((use, index) => [
      ...this.ofPhrase(use, uses[index - 1]),
      ...(use.leaf.arc.words.length === 1
        ? [...this.ofInflection(use, hasPastTime), ...this.ofWord(use, uses[index + 1])]
        : []),
    ]);
  }

  private ofInflection({ leaf: { symbol, arc }, parent, ancestors, features }: Use, hasPastTime: boolean): Slip[] {
    const [word] = arc.words;
    const token = this.name(symbol);
    const inflected = (rule: string, forms: readonly string[]): Slip[] =>
      forms
        .flatMap((form) => this.inflector.inflect(word.text.toLowerCase(), token, arc.lemma, form).slice(0, 1))
        .map((text) => slip(rule, { word, text }));
    if (token === 'Noun') return parent.right.length === 1 ? inflected('noun-number', ['singular', 'plural']) : [];
    if (!/^(?:Verb|Be|Have|Do)$/.test(token) || word.text.startsWith("'")) return [];
    const place = ancestors
      .slice(0, 2)
      .map((ancestor) => this.name(ancestor))
      .join(' ');
    if (place.startsWith('_FiniteVerb') && valuesOf(this.syntax.grammar, 'form', features).includes('past')) {
      return [
        ...inflected('missing-auxiliary', ['participle']),
        ...(hasPastTime ? inflected('tense', ['singular', 'plural']) : []),
      ];
    }
    return [
      ...WRONG_FORMS.filter(([phrase]) => phrase.test(place)).flatMap(([, rule, forms]) => inflected(rule, forms)),
      ...(place.startsWith('_BaseBe') ? [slip('missing-auxiliary', { word, text: '' })] : []),
      ...(place.startsWith('_FiniteVerb')
        ? [slip('stacked-auxiliary', { word, before: word.text.endsWith('s') ? 'is' : 'are' })]
        : []),
    ];
  }

  private ofWord({ leaf: { symbol, arc } }: Use, following: Use | undefined): Slip[] {
    const [word] = arc.words;
    const next = following?.leaf.arc.words[0];
    const lower = word.text.toLowerCase();
    const token = this.name(symbol);
    const slips = Object.entries(CONFUSIONS).flatMap(([rule, swaps]) =>
      Object.hasOwn(swaps, lower) ? [slip(rule, { word, text: swaps[lower] })] : [],
    );
    const contraction =
      next && Object.hasOwn(CONTRACTIONS, lower + next.text) ? CONTRACTIONS[lower + next.text] : undefined;
    if (contraction) {
      slips.push(slip('contraction-or-possessive', { word, text: contraction }, { word: next!, text: '' }));
    }
    if (token === 'Genitive') slips.push(slip('possessive', { word: { ...word, end: word.start + 1 }, text: '' }));
    if (token === 'Modal' && next?.spaceBefore) slips.push(slip('stacked-auxiliary', { word, after: 'to' }));
    if (token === 'Comparative') slips.push(slip('double-comparative', { word, before: 'more' }));
    if (token === 'Superlative') slips.push(slip('double-comparative', { word, before: 'most' }));
    if (token === 'Comma' && next) {
      slips.push(
        slip('punctuation-spacing', { word, spaced: true }),
        slip('punctuation-spacing', { word: next, spaced: false }),
      );
    }
    if (word.kind === 'word' && word.spaceBefore && next?.spaceBefore) {
      slips.push(slip('doubled-word', { word, after: lower }));
    }
    if (word.isFirst || word.text === 'I') {
      slips.push(
        slip(word.text === 'I' ? 'capital-i' : 'sentence-capital', { word: uncapitalised(word), text: lower }),
      );
    }
    if (PREPOSITIONS.includes(lower)) {
      slips.push(...PREPOSITIONS.filter((other) => other !== lower).map((text) => slip('preposition', { word, text })));
    }
    return slips;
  }

  private ofPhrase({ leaf, ancestors }: Use, previous: Use | undefined): Slip[] {
    const endsOpener = this.name(leaf.symbol) === 'Comma' && this.name(ancestors[0]) === 'Opener';
    const followsConnective =
      previous !== undefined && /^(?:Connective|Adverb|Focus)$/.test(this.name(previous.leaf.symbol));
    return endsOpener && followsConnective ? [slip('introductory-comma', { word: leaf.arc.words[0], text: '' })] : [];
  }

  private name(symbol: number): string {
    return this.syntax.grammar.names[symbol];
  }
}

function slip(rule: string, ...changes: WordChange[]): Slip {
  return { rule, changes };
}

/** Edits keep the case of the word that they replace, which this one must not. */
function uncapitalised(word: Word): Word {
  return { ...word, text: word.text.toLowerCase() };
}
