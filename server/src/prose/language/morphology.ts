import { type Assets, append } from '../../core';
import { stemsOf, withS, withSuffix } from './suffixes';
import { WordLists } from './word-lists';

export type VerbForm = 'base' | 'third-person' | 'past' | 'participle' | 'ing';
export type NounForm = 'singular' | 'plural' | 'either';

export interface MorphAnalysis<Form> {
  readonly lemma: string;
  readonly form: Form;
}

interface IrregularVerb {
  readonly past: readonly string[];
  readonly participle: readonly string[];
}

/** English nouns and verbs, from lemma to form and back. All words are in lower case; analyses may name lemmas that do not exist. */
export class Morphology {
  private readonly irregularVerbs = new Map<string, IrregularVerb>();
  private readonly verbsByForm = new Map<string, string[]>();
  private readonly prefixes: readonly string[];
  private readonly regularVerbs: ReadonlySet<string>;
  private readonly plurals = new Map<string, string[]>();
  private readonly singulars = new Map<string, string[]>();
  private readonly fixedNumber = new Map<string, NounForm>();

  constructor(assets: Assets) {
    const verbs = new WordLists(assets, 'verbs');
    for (const entry of verbs.under('Irregular')) {
      const [[base], past, participle] = entry.split('/').map((variants) => variants.split('|'));
      this.irregularVerbs.set(base, { past, participle });
      for (const form of new Set([...past, ...participle])) append(this.verbsByForm, form, base);
    }
    this.prefixes = ['', ...verbs.under('Prefix')];
    this.regularVerbs = verbs.under('Regular');
    const nouns = new WordLists(assets, 'nouns');
    for (const entry of nouns.under('Irregular')) {
      const [singular, plural] = entry.split('/');
      append(this.plurals, singular, plural);
      append(this.singulars, plural, singular);
    }
    for (const [heading, form] of [
      ['Invariant', 'either'],
      ['Plural', 'plural'],
      ['Singular', 'singular'],
    ] as const) {
      for (const noun of nouns.under(heading)) this.fixedNumber.set(noun, form);
    }
  }

  verbForms(lemma: string, form: VerbForm): string[] {
    if (form === 'base') return [lemma];
    if (form === 'third-person') return /(?:^|re|un|over|under|out)[gd]o$/.test(lemma) ? [`${lemma}es`] : withS(lemma);
    if (form === 'ing') return withSuffix(lemma, 'ing');
    for (const prefix of this.regularVerbs.has(lemma) ? [] : this.prefixesOf(lemma)) {
      const irregular = this.irregularVerbs.get(lemma.slice(prefix.length));
      if (irregular) return irregular[form].map((variant) => prefix + variant);
    }
    return withSuffix(lemma, 'ed');
  }

  verbAnalyses(word: string): MorphAnalysis<VerbForm>[] {
    const irregular = this.prefixesOf(word).flatMap((prefix) =>
      (this.verbsByForm.get(word.slice(prefix.length)) ?? []).map((base) => prefix + base),
    );
    const pastOf = (form: VerbForm): MorphAnalysis<VerbForm>[] =>
      [...new Set([...irregular, ...stemsOf(word, 'ed')])]
        .filter((lemma) => this.verbForms(lemma, form).includes(word))
        .map((lemma) => ({ lemma, form }));
    return [
      { lemma: word, form: 'base' },
      ...stemsOf(word, 's').map((lemma) => ({ lemma, form: 'third-person' as const })),
      ...stemsOf(word, 'ing').map((lemma) => ({ lemma, form: 'ing' as const })),
      ...pastOf('past'),
      ...pastOf('participle'),
    ];
  }

  pluralsOf(lemma: string): string[] {
    const listed = this.plurals.get(lemma);
    if (listed) return listed;
    if ((this.fixedNumber.get(lemma) ?? 'singular') !== 'singular') return [lemma];
    if (lemma.endsWith('sis')) return [`${lemma.slice(0, -2)}es`];
    return /(?<!hu|ger|ro|sha|talis)man$/.test(lemma) ? [`${lemma.slice(0, -2)}en`] : withS(lemma);
  }

  nounAnalyses(word: string): MorphAnalysis<NounForm>[] {
    const fixed = this.fixedNumber.get(word);
    if (fixed) return [{ lemma: word, form: fixed }];
    const listed = this.singulars.get(word) ?? [];
    const guesses = [`${word.slice(0, -2)}is`, `${word.slice(0, -2)}an`].filter((lemma) =>
      this.pluralsOf(lemma).includes(word),
    );
    const plurals = [...new Set([...listed, ...stemsOf(word, 's'), ...guesses])].map((lemma) => ({
      lemma,
      form: 'plural' as const,
    }));
    return listed.length > 0 ? plurals : [{ lemma: word, form: 'singular' }, ...plurals];
  }

  private prefixesOf(word: string): string[] {
    return this.prefixes.filter((prefix) => word.startsWith(prefix));
  }
}
