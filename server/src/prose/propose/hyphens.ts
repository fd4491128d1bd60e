import { wordSet } from '../../core';
import type { Token } from '../text/sentence';
import type { SentenceContext } from './context';
import type { EditArc } from './arc';

export const MAX_PARTS = 4;
/** In the list, these stand for any number and any word. */
const ANY_NUMBER = '#';
export const ANY_WORD = '*';

/** In nats: of leaving the hyphens out of a listed compound. */
const COST = 2;

/** What may stand just before the modifiers of a noun. */
const OPENERS = wordSet(`a an the this these those our your their its his her my some any many several other
  of with for in on to from by and or as into more most very`);
/** These can be neither the noun nor a further modifier. */
const FUNCTION_WORDS = wordSet(`a an the this that these those our your their its his her my some any each every no all
  of with for in on to from by at as into onto over under about after before between through during without within via
  and or but nor if when while where which who whose what how because since so than then until unless though although
  is are was were be been being has have had do does did can could will would shall should may might must not
  i you he she it we they me him us them there here also only just now too again up down out off like per instead`);

/** Whether tokens `from` to `to - 1` stand where the modifiers of a noun do. */
export function modifiesNext(tokens: readonly Token[], from: number, to: number): boolean {
  return opensModifiers(tokens[from - 1]) && canBeModified(tokens[to]);
}

function opensModifiers(token: Token | undefined): boolean {
  return token?.kind === 'word' && OPENERS.has(token.text.toLowerCase());
}

function canBeModified(next: Token | undefined): boolean {
  return next?.kind === 'word' && next.spaceBefore && !FUNCTION_WORDS.has(next.text.toLowerCase());
}

/** How the list writes the token, or '' if it cannot be part of a compound. Capitals mark names, which have their own ways. */
export function partOf({ kind, text }: Token): string {
  if (kind === 'number') return /^\d+$/.test(text) ? ANY_NUMBER : '';
  return kind === 'word' && text === text.toLowerCase() ? text : '';
}

export function canFormPattern(first: string, second: string): boolean {
  return !first.endsWith('ly') && [first, second].every((part) => part !== ANY_NUMBER && !FUNCTION_WORDS.has(part));
}

/** Compounds that are written open before a noun, where edited prose hyphenates them. */
export class Hyphens {
  private readonly compounds: ReadonlySet<string>;
  /** The first parts of the compounds that have more than two. */
  private readonly longBeginnings: ReadonlySet<string>;

  constructor(list: string) {
    this.compounds = new Set(list.split('\n'));
    this.longBeginnings = new Set(list.match(/^[^-\n]+(?=-.+-)/gm));
  }

  propose(context: SentenceContext): EditArc[] {
    const { tokens } = context.sentence;
    const arcs: EditArc[] = [];
    for (let from = 1; from < tokens.length; from++) {
      if (!opensModifiers(tokens[from - 1])) continue;
      for (let to = from + MAX_PARTS; to >= from + 2; to--) {
        if (to > from + 2 && !this.longBeginnings.has(partOf(tokens[from]))) continue;
        if (!canBeModified(tokens[to]) || !this.isCompound(tokens.slice(from, to))) continue;
        const text = context.text(from, to).replaceAll(' ', '-');
        const terms = context.writtenTerms(from, to);
        arcs.push({ from, to, text, candidate: { text, terms, traits: 0, edit: COST, origin: 'compound' } });
        break;
      }
    }
    return arcs;
  }

  private isCompound(tokens: readonly Token[]): boolean {
    const parts = tokens.map(partOf);
    if (!parts.every(Boolean)) return false;
    if (this.compounds.has(parts.join('-'))) return true;
    const [first, second] = parts;
    if (parts.length > 2 || !canFormPattern(first, second)) return false;
    return this.compounds.has(`${first}-${ANY_WORD}`) || this.compounds.has(`${ANY_WORD}-${second}`);
  }
}
