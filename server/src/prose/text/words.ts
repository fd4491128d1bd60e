import type { WordAlternative, Token } from './sentence';

/** A token as the grammar sees it: a hyphenated compound is one word, and a contraction two. */
export interface Word extends Token {
  /** Whether it opens the sentence or follows a colon or a dash, so that its capital says nothing. */
  readonly isFirst: boolean;
  /** The tokens that it comes from: `from` to `to - 1`. */
  readonly from: number;
  readonly to: number;
  /** The quotation marks that it has taken in, on either side. */
  readonly opensQuote?: boolean;
  readonly closesQuote?: boolean;
  /** Set if it is one of several words that replace the same text, so that no edit can change it alone. */
  readonly sharesSpan?: boolean;
}

const CLITIC = /(?:n't|'(?:s|re|m|ve|ll|d))$|(?<=^can)not$/i;
const CONTRACTED_HOSTS: Readonly<Record<string, string>> = { ca: 'can', wo: 'will', sha: 'shall', ai: 'is' };
const QUOTES = ['"', "'", '`', '«', '»'];
const BREAKS = [':', '-', '–', '—'];
const JOINERS = new Set(['-', '/']);

export function grammarWordsOf(tokens: readonly Token[]): Word[] {
  return toGrammarWords(withAlternatives(tokens, []));
}

/** The tokens, with each alternative's words in place of those that it replaces. All its words take its whole span. */
export function withAlternatives(tokens: readonly Token[], alternatives: readonly WordAlternative[]): Word[] {
  const words: Word[] = [];
  const firstWord = tokens.findIndex(({ kind }) => kind !== 'punctuation');
  for (let from = 0; from < tokens.length;) {
    const alternative = alternatives.find((candidate) => candidate.from === from);
    const { kind, text, start, end, spaceBefore } = tokens[from];
    if (alternative) words.push(...wordsOf(alternative, tokens, from === firstWord));
    else words.push({ kind, text, start, end, spaceBefore, isFirst: from === firstWord, from, to: from + 1 });
    from = alternative?.to ?? from + 1;
  }
  return words;
}

export function wordsOf({ from, to, words }: WordAlternative, tokens: readonly Token[], isFirst: boolean): Word[] {
  return words.map((text, index) => ({
    kind: 'word',
    text,
    start: tokens[from].start,
    end: tokens[to - 1].end,
    spaceBefore: index > 0 || tokens[from].spaceBefore,
    isFirst: isFirst && index === 0,
    sharesSpan: words.length > 1,
    from,
    to,
  }));
}

/** Joins compounds, splits contractions, and folds quotation marks into the words beside them. */
export function toGrammarWords(tokens: readonly Word[]): Word[] {
  const words: Word[] = [];
  let opensQuote = false;
  let inSingleQuotes = false;
  for (let index = 0; index < tokens.length; index++) {
    let word = tokens[index];
    const previous = words.at(-1);
    const isGenitive = word.text === "'" && !word.spaceBefore && !inSingleQuotes && previous?.text.endsWith('s');
    if (word.kind === 'punctuation' && QUOTES.includes(word.text) && !isGenitive) {
      const opens: boolean = word.spaceBefore || previous === undefined || previous.text === '(' || opensQuote;
      if (word.text === "'") inSingleQuotes = opens;
      if (opens) opensQuote = true;
      else words[words.length - 1] = { ...previous!, closesQuote: true };
      continue;
    }
    for (; continuesCompound(tokens, index); index += 2) word = joined(word, tokens[index + 1], tokens[index + 2]);
    if (hasOptionalPlural(tokens, index)) {
      word = { ...joined(word, tokens[index + 1], tokens[(index += 3)]), kind: 'stand-in' };
    }
    if (opensQuote) word = { ...word, opensQuote, spaceBefore: true };
    if (previous?.kind === 'punctuation' && BREAKS.includes(previous.text) && word.kind === 'word') {
      word = { ...word, isFirst: true };
    }
    opensQuote = false;
    const clitic = word.text.includes("'") || word.text.endsWith('annot') ? CLITIC.exec(word.text) : null;
    if (clitic && clitic.index > 0) words.push(...splitAt(word, clitic.index));
    else words.push(word);
  }
  return words;
}

function continuesCompound(tokens: readonly Word[], index: number): boolean {
  const joiner = tokens[index + 1];
  const next = tokens[index + 2];
  if (!next || !JOINERS.has(joiner.text) || joiner.spaceBefore || next.spaceBefore) return false;
  return tokens[index].kind !== 'punctuation' && next.kind !== 'punctuation';
}

/** As in "file(s)". */
function hasOptionalPlural(tokens: readonly Word[], index: number): boolean {
  return (
    tokens[index + 1]?.text === '(' &&
    !tokens[index + 1].spaceBefore &&
    tokens[index + 2]?.text === 's' &&
    tokens[index + 3]?.text === ')'
  );
}

function joined(first: Word, joiner: Word, last: Word): Word {
  const kind = first.kind === 'word' && last.kind === 'number' ? 'stand-in' : last.kind;
  return { ...first, kind, text: first.text + joiner.text + last.text, end: last.end, to: last.to };
}

function splitAt(word: Word, index: number): Word[] {
  const host = word.text.slice(0, index);
  const clitic = word.text.slice(index);
  const boundary = Math.max(word.start, word.end - clitic.length);
  const full = /^n/i.test(clitic) ? CONTRACTED_HOSTS[host.toLowerCase()] : undefined;
  return [
    { ...word, text: full ?? host, end: boundary },
    {
      ...word,
      kind: 'word',
      text: clitic.toLowerCase(),
      start: boundary,
      spaceBefore: false,
      isFirst: false,
      opensQuote: false,
    },
  ];
}
