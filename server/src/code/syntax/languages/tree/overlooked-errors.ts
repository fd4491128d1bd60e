import type { Tree } from 'web-tree-sitter';
import { editCost } from '../../../../automata';
import { LineSearch, type Edit, type Problem, type Span, RecentCache } from '../../../../core';
import { quote } from '../../write/wording';
import { Macros } from './macros';
import type { SyntaxProfile } from './profile';

/** The first word of a line or a block, modifiers aside, and the start of what it declares, if anything. */
const LEADING_WORD =
  /(?:[\r\n{]|^)[ \t}]*(?:(?:static|final|public|private) ){0,3}([A-Za-z][a-z]{1,11})(?=[ \t]+([\w*])|[ \t]*[;(])/g;

/** Shorter keywords are one slip from too many names, unless two letters are swapped and a declaration follows. */
const MIN_KEYWORD_LENGTH = { swapped: 5, otherwise: 6 };

/** A misspelling that is repeated more often is a name. */
const MAX_REPEATS = 4;

/** Each suspect costs a pass over the text. */
const MAX_SUSPECTS = 50;

const CACHED_CHARACTERS = 50_000;

/** A leading word that is one slip from a keyword. */
interface NearKeyword extends Span {
  readonly keyword: string;
  readonly declares: boolean;
}

/** Finds the mistakes that tree-sitter reads as something else: `retrun x;` declares `x`, as far as it can tell. */
export class OverlookedErrors {
  private readonly keywords = new RecentCache<string>(CACHED_CHARACTERS);
  private readonly nearKeywords = new LineSearch((lines) => [...this.nearKeywordsIn(lines)]);

  constructor(private readonly profile: SyntaxProfile) {}

  in(text: string, tree: Tree): Problem[] {
    return [...this.misspeltKeywords(text, tree), ...this.matchedPatterns(text, tree)];
  }

  private *misspeltKeywords(text: string, tree: Tree): Generator<Problem, void, void> {
    let suspects = 0;
    for (const { start, end, keyword, declares } of this.nearKeywords.in(text)) {
      const word = text.slice(start, end);
      if (!tree.rootNode.descendantForIndex(start, end)?.type.endsWith('identifier')) continue;
      if (++suspects > MAX_SUSPECTS) return;
      const isSure = declares || isSwap(word, keyword) || Object.hasOwn(this.profile.respellings, word);
      if (!isSure || isUsedAsName(text, word)) continue;
      const message = `'${word}' looks like a misspelling of '${keyword}'.`;
      yield problem('syntax/keyword', message, `Replace '${word}' with '${keyword}'`, { start, end, text: keyword });
    }
  }

  private *nearKeywordsIn(lines: string): Generator<NearKeyword, void, void> {
    for (const { 0: whole, 1: word, 2: declared, index } of lines.matchAll(LEADING_WORD)) {
      const keyword = this.keywords.get(word, () => this.keywordFor(word));
      if (!keyword || (!declared && keyword.length < MIN_KEYWORD_LENGTH.swapped)) continue;
      const end = index + whole.length;
      yield { start: end - word.length, end, keyword, declares: declared !== undefined };
    }
  }

  /** The empty string if there is none. */
  private keywordFor(word: string): string {
    const { misspeltKeywords, respellings } = this.profile;
    if (Object.hasOwn(respellings, word)) return respellings[word];
    if (misspeltKeywords.includes(word)) return '';
    const isSlip = (keyword: string): boolean =>
      keyword.length >= MIN_KEYWORD_LENGTH.otherwise &&
      keyword[0] === word[0] &&
      !word.startsWith(keyword) &&
      editCost(word, keyword) === 1;
    return (
      misspeltKeywords.find((keyword) => isSwap(word, keyword) || isStutter(word, keyword) || isSlip(keyword)) ?? ''
    );
  }

  private *matchedPatterns(text: string, tree: Tree): Generator<Problem, void, void> {
    let macros: Macros | undefined;
    for (const { pattern, within, meant, message, title, when, unless } of this.profile.errorPatterns) {
      for (const { 0: whole, groups, index } of text.matchAll(new RegExp(pattern, 'gm'))) {
        const { written = '', name = '', variable } = groups ?? {};
        const end = index + whole.length;
        const start = end - written.length;
        const around = tree.rootNode.descendantForIndex(Math.max(0, start - 1), end + 1);
        if (!around || !within.includes(around.type) || around.parent?.isError) continue;
        if (around.descendantForIndex(start - 1, start)?.type.endsWith('comment')) continue;
        const occurs = (template: string): boolean => new RegExp(template.replaceAll('NAME', name), 'm').test(text);
        if ((when !== undefined && !occurs(when)) || (unless !== undefined && occurs(unless))) continue;
        if (variable && ((macros ??= new Macros(text)).has(variable) || !isVariable(text, variable))) continue;
        const edit = { start, end, text: meant.replace(/\$(\w+)/g, (_, group: string) => groups![group]) };
        const [old, mended] = [quote(written), quote(edit.text)];
        if (written === '') {
          yield { ...problem('syntax/missing', `Missing ${mended}.`, `Insert ${mended}`, edit), start: end - 1 };
        } else {
          yield problem(
            'syntax/unexpected',
            message ?? `Expected ${mended}, not ${old}.`,
            title ?? `Replace ${old} with ${mended}`,
            edit,
          );
        }
      }
    }
  }
}

function isSwap(word: string, keyword: string): boolean {
  return (
    word.length === keyword.length &&
    editCost(word, keyword) === 1 &&
    [...word].sort().join() === [...keyword].sort().join()
  );
}

/** A doubled first letter makes a name, such as `llong`. */
function isStutter(word: string, keyword: string): boolean {
  return [...keyword].some((letter, at) => at > 0 && word === keyword.slice(0, at) + letter + keyword.slice(at));
}

/** Whether the word also stands where no keyword could have been meant, as in its own declaration. */
function isUsedAsName(text: string, word: string): boolean {
  const uses = text.match(new RegExp(`(?<!#)\\b${word}\\b`, 'g'))!.length;
  return uses > MAX_REPEATS || uses > [...text.matchAll(LEADING_WORD)].filter((match) => match[1] === word).length;
}

/** Whether the name is declared or assigned in the text, which a macro from some header would not be. */
function isVariable(text: string, name: string): boolean {
  return new RegExp(`\\b(?:char|int|long|short|float|double)\\b[^;(){}#"]{0,200}\\b${name}\\b|\\b${name}\\s*=`).test(
    text,
  );
}

function problem(rule: string, message: string, title: string, edit: Edit): Problem {
  return {
    rule,
    category: 'syntax',
    message,
    start: edit.start,
    end: edit.end,
    fixes: [{ title, safe: false, edits: [edit] }],
  };
}
