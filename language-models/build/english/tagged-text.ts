import type { LexicalEntry } from '../../../server/src/prose/score/parser/lexicon';
import { grammarWordsOf, type Word } from '../../../server/src/prose/text/words';
import { toSentence } from '../../../server/src/prose/text/tokenizer';

export interface TaggedSentence {
  readonly text: string;
  readonly words: readonly Word[];
  /** The Penn tag that people gave the last token of each word. */
  readonly tags: ReadonlyMap<Word, string>;
}

type TaggedToken = readonly [text: string, tag: string];

/** The Penn tags that each of the grammar's tokens may stand for. Others, such as punctuation, go with any. */
const PENN_TAGS: Readonly<Record<string, RegExp>> = {
  Noun: /^NNS?$/,
  Name: /^NNP/,
  Verb: /^VB/,
  Adjective: /^JJ$/,
  Comparative: /^(?:JJR|RBR)/,
  Superlative: /^(?:JJS|RBS)/,
  Adverb: /^RB/,
  Code: /^(?:NN|SYM|LS|FW|CD)/,
  Article: /^DT/,
  Determiner: /^(?:DT|WDT)/,
  Possessive: /^PRP\$/,
  Quantifier: /^(?:JJ|DT|CD|RB[RS])/,
  Predeterminer: /^(?:PDT|DT|RB)/,
  Amount: /^NN/,
  Numeral: /^CD/,
  Pronoun: /^PRP$/,
  Indefinite: /^(?:DT|NN|JJ|PRP|CD)/,
  Be: /^VB/,
  Have: /^VB/,
  Do: /^VB/,
  Modal: /^MD/,
  To: /^TO/,
  Preposition: /^(?:IN|TO|VB[GN])/,
  Particle: /^(?:RP|RB)/,
  Subordinator: /^(?:IN|WRB)/,
  That: /^IN/,
  Relativizer: /^(?:W|IN)/,
  But: /^(?:CC|IN|RB)/,
  There: /^EX/,
  Degree: /^RB/,
  Focus: /^RB/,
  More: /^(?:RB|JJ)/,
  Interjection: /^(?:UH|NNS)/,
  Genitive: /^POS/,
};
/** Not infinite: some of the tags are wrong, and the two tag sets do not quite match. */
const MISMATCH_COST = 6;
const BRACKETS: Readonly<Record<string, string>> = { '-LRB-': '(', '-RRB-': ')', '-LSB-': '[', '-RSB-': ']' };

export function fromTaggedLine(line: string): TaggedSentence {
  return joined(
    line.split(' ').map((token) => [token.slice(0, token.lastIndexOf('_')), token.slice(token.lastIndexOf('_') + 1)]),
  );
}

export function fromTree(line: string): TaggedSentence {
  return joined([...line.matchAll(/\(([^\s()]+) ([^\s()]+)\)/g)].map(([, tag, text]) => [BRACKETS[text] ?? text, tag]));
}

/** Stands in for the tagger: the lexicon's prior among the tags that fit the known one. */
export function goldCosts(
  sentence: TaggedSentence,
  names: readonly string[],
): (word: Word, entry: LexicalEntry) => number[] {
  return (word, { tags }) => {
    const gold = sentence.tags.get(word)!;
    const costs = tags.map(
      ({ terminal, prior }) => ((PENN_TAGS[names[terminal]]?.test(gold) ?? true) ? 0 : MISMATCH_COST) - prior,
    );
    const normaliser = Math.log(costs.reduce((sum, cost) => sum + Math.exp(-cost), 0));
    return costs.map((cost) => cost + normaliser);
  };
}

function joined(tokens: readonly TaggedToken[]): TaggedSentence {
  let text = '';
  let isQuoted = false;
  let glued = true;
  const tagAt: string[] = [];
  for (const [written, tag] of tokens) {
    const token = written.replace(/’/g, "'").replace(/^(?:``|'')$/, '"');
    const isQuote = /^["“”]$/.test(token);
    const closes: boolean = token === '”' || (token === '"' && isQuoted);
    if (isQuote) isQuoted = !closes;
    if (!glued && !closes && tag !== 'HYPH' && !/^(?:n't|'\w{0,2}|[,.;:!?%)\]])$/i.test(token)) text += ' ';
    text += token;
    while (tagAt.length < text.length) tagAt.push(tag);
    glued = tag === 'HYPH' || /^[($[]$|\w-$/.test(token) || (isQuote && !closes);
  }
  const words = grammarWordsOf(toSentence(text).tokens);
  return { text, words, tags: new Map(words.map((word) => [word, tagAt[word.end - 1]])) };
}

/** Every fifth tree is kept out of training, to measure coverage on. */
export function isHeldBackTree(line: number): boolean {
  return line % 5 === 0;
}
