import { editCost } from '../../automata';
import { RecentCache } from '../../core';
import type { NgramModel } from '../../ngram';
import { type EditModel, modelSpelling, modelToken, capitalise, type Token } from '../../prose';
import type { Engine } from './hunspell';

/** Shorter unknown words are abbreviations and names as often as slips, unless only an accent is wrong. */
const MIN_LETTERS = 4;
/** From this length, a word may be two edits from what was meant. */
const LONG_WORD = 8;
/** In nats. A wrong accent or capital is likelier than any slip of the fingers. */
const ACCENT_COST = 2;
/** Characters of words. */
const CACHE_CAPACITY = 500_000;

export interface DictionaryCandidate {
  readonly word: string;
  /** In nats. */
  readonly cost: number;
}

/** Spelling in one language: Hunspell knows its words and proposes, and the costs of edits and of words rank. */
export class DictionarySpeller {
  private readonly verdicts = new RecentCache<boolean>(CACHE_CAPACITY);
  private readonly proposals = new RecentCache<readonly string[]>(CACHE_CAPACITY);

  constructor(
    private readonly engine: Engine,
    private readonly edits: EditModel,
    private readonly model: NgramModel | undefined,
  ) {}

  /** A dictionary lists an abbreviation with its full stop, and a part of a compound with its hyphen or capital. */
  accepts(tokens: readonly Token[], index: number): boolean {
    const { text, spaceBefore } = tokens[index];
    const next = tokens[index + 1];
    if (this.isWord(text)) return true;
    if ((next?.text === '.' || next?.text === '-') && !next.spaceBefore && this.isWord(text + next.text)) return true;
    return !spaceBefore && tokens[index - 1]?.text === '-' && this.isWord(capitalise(text));
  }

  /** Whether it is two words run together. No dictionary allows all the compounds that writers make. */
  isCompound(word: string): boolean {
    for (let at = MIN_LETTERS; at <= word.length - MIN_LETTERS; at++) {
      if (this.isWord(capitalise(word.slice(0, at))) && this.isWord(capitalise(word.slice(at)))) return true;
    }
    return false;
  }

  /** The near words that may stand for a token. */
  candidates(tokens: readonly Token[], index: number): DictionaryCandidate[] {
    const { text } = tokens[index];
    const context = tokens.map(modelToken);
    const costOf = (word: string): number =>
      this.slipCost(text, word) + (this.model?.sentenceCost(context.with(index, modelSpelling(word))) ?? 0);
    return this.proposals.get(text, () => this.propose(text)).map((word) => ({ word, cost: costOf(word) }));
  }

  private propose(typed: string): string[] {
    const { hunspell } = this.engine;
    const once = this.withRelatedLetter(typed);
    const related = new Set([...once, ...once.flatMap((word) => this.withRelatedLetter(word))]);
    const words = [
      ...hunspell.getSpellingSuggestions(typed),
      ...[...related].filter((word) => hunspell.testSpelling(word)),
    ];
    return [...new Set(words)].filter((word) => isNear(typed, word));
  }

  private withRelatedLetter(word: string): string[] {
    return word.split('').flatMap((letter, at) => {
      const group = this.engine.relatedLetters.find((letters) => letters.includes(letter)) ?? '';
      const others = [...group].filter((other) => other !== letter && other === other.toLowerCase());
      return others.map((other) => word.slice(0, at) + other + word.slice(at + 1));
    });
  }

  private isWord(word: string): boolean {
    return this.verdicts.get(word, () => this.engine.hunspell.testSpelling(word));
  }

  /** The edit model is learnt from English, so it is asked about the bare letters alone. */
  private slipCost(typed: string, intended: string): number {
    const [from, to] = [bare(typed), bare(intended)];
    const accents = editCost(typed, intended) - editCost(from, to);
    const slips = from === to ? 0 : this.edits.cost(from, to);
    return slips + ACCENT_COST * Math.max(0, accents);
  }
}

/** Hunspell also splits a word in two, but most such words are compounds that it does not list. */
function isNear(typed: string, word: string): boolean {
  if (/[ -]/.test(word) || word === typed) return false;
  const letters = typed.length - typed.indexOf("'") - 1;
  const reach = letters >= LONG_WORD ? 2 : letters >= MIN_LETTERS ? 1 : 0;
  const isAcronym = word === word.toUpperCase() && word !== word.toLowerCase();
  return !isAcronym && editCost(bare(typed), bare(word)) <= reach;
}

/** In lower case, and without accents. */
function bare(word: string): string {
  return word.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
}
