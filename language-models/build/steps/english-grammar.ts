import { basename } from 'node:path';
import { seededRandom } from '../../../server/src/core/random';
import { ESTIMATES_FILE } from '../../../server/src/prose/score/parser/estimates';
import { Inflector } from '../../../server/src/prose/language/inflector';
import { leavesOf } from '../../../server/src/prose/score/parser/leaves';
import {
  EnglishSyntax,
  SentenceParser,
  type SentenceTree,
} from '../../../server/src/prose/score/parser/sentence-parser';
import { TAGGER_FILE, WEIGHT_BITS, packTagger } from '../../../server/src/prose/score/parser/tagger';
import type { LatticeOptions } from '../../../server/src/prose/score/parser/word-lattice';
import { WORD_TABLE_FILE, packWordTable } from '../../../server/src/prose/language/word-table';
import { grammarWordsOf, type Word } from '../../../server/src/prose/text/words';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { isHeldOut } from '../corpus/general';
import { dictionaryFacts } from '../english/dictionary';
import { Facts } from '../english/facts';
import { Observations } from '../english/observations';
import { assetsWith } from '../english/overlay';
import { SlipMaker } from '../english/slips';
import { fromTaggedLine, fromTree, goldCosts, isHeldBackTree, type TaggedSentence } from '../english/tagged-text';
import { trainTagger, type LabelledSentence } from '../english/tagger-training';
import { readText } from '../files';
import type { BuildContext, Step } from '../step';

/** Each round parses with the last one's model and counts the best trees. Raw text joins once there is a tagger. */
const ROUNDS: readonly { readonly taggedShare: number; readonly rawSentences: number }[] = [
  { taggedShare: 0.3, rawSentences: 0 },
  { taggedShare: 1, rawSentences: 0 },
  { taggedShare: 1, rawSentences: 160_000 },
];
const PARSING = { beam: 11, tagBeam: 7 };
/** The tagger learns from text with mistakes in it, or it would read "the cat run" as two nouns. */
const NOISE = {
  rules: ['agreement', 'verb-form', 'noun-number', 'missing-auxiliary', 'missing-determiner'],
  rate: 0.04,
};

/** Estimates the English grammar's probabilities, its lexicon and its tagger, by Viterbi re-estimation. */
export const englishGrammar: Step = {
  name: 'english-grammar',
  run(context) {
    const random = seededRandom(1);
    const corpora = [context.corpus('technical'), context.corpus('general')];
    const dictionary = dictionaryFacts(context, corpora.flat());
    const tagged = taggedSentences(context);
    const files = {
      [ESTIMATES_FILE]: '',
      [WORD_TABLE_FILE]: packWordTable(dictionary.byWord),
      [TAGGER_FILE]: packTagger(new Float32Array(2 ** WEIGHT_BITS)),
    };
    for (const { taggedShare, rawSentences } of ROUNDS) {
      const round = new Round(files, random);
      for (const sentence of tagged) if (random() < taggedShare) round.readTagged(sentence);
      for (const corpus of corpora) {
        for (const text of corpus) if (random() * corpus.length < rawSentences / corpora.length) round.readRaw(text);
      }
      context.log(`${round.labelled.length} of ${round.sentenceCount} sentences parse`);
      files[ESTIMATES_FILE] = round.observations.toText();
      files[WORD_TABLE_FILE] = packWordTable(new Facts().addAll(dictionary).addAll(round.observations.facts).byWord);
      if (taggedShare === 1) {
        files[TAGGER_FILE] = trainTagger(new EnglishSyntax(assetsWith(files)), round.labelled, random);
      }
    }
    for (const [path, content] of Object.entries(files)) context.write(basename(path), content);
  },
};

function taggedSentences(context: BuildContext): TaggedSentence[] {
  const lines = (file: string): string[] => readText(context.training(file)).trim().split('\n');
  return [
    ...lines('masc-tagged.txt')
      .filter((_, line) => !isHeldOut(line))
      .map(fromTaggedLine),
    ...lines('gum-trees.txt')
      .filter((_, line) => !isHeldBackTree(line))
      .map(fromTree),
  ];
}

class Round {
  readonly observations: Observations;
  readonly labelled: LabelledSentence[] = [];
  sentenceCount = 0;
  private readonly syntax: EnglishSyntax;
  private readonly slipMaker: SlipMaker;
  private readonly guided: SentenceParser;
  private readonly free: SentenceParser;
  private knownTags: LatticeOptions['tagCosts'];

  constructor(
    files: Readonly<Record<string, Uint8Array | string>>,
    private readonly random: () => number,
  ) {
    const assets = assetsWith(files);
    this.syntax = new EnglishSyntax(assets);
    this.observations = new Observations(this.syntax);
    this.slipMaker = new SlipMaker(this.syntax, new Inflector(assets, this.syntax.lexicon.morphology));
    this.guided = new SentenceParser(this.syntax, {
      ...PARSING,
      tagCosts: (word, entry) => this.knownTags!(word, entry),
    });
    this.free = new SentenceParser(this.syntax, PARSING);
  }

  readTagged(sentence: TaggedSentence): void {
    this.knownTags = goldCosts(sentence, this.syntax.grammar.names);
    this.read(sentence.words, this.guided);
  }

  readRaw(text: string): void {
    this.read(grammarWordsOf(toSentence(text).tokens), this.free);
  }

  private read(words: readonly Word[], parser: SentenceParser): void {
    this.sentenceCount++;
    const trees = parser.parse(words);
    if (trees.length !== 1 || this.syntax.isFragmentary(trees[0])) return;
    this.observations.add(trees[0], words);
    this.labelled.push(this.withNoise(trees[0]));
  }

  private withNoise(tree: SentenceTree): LabelledSentence {
    const slips = this.slipMaker
      .slipsOf(tree)
      .filter(({ rule }) => NOISE.rules.includes(rule) && this.random() < NOISE.rate);
    const changed = new Map(slips.map(({ changes: [{ word, text }] }) => [word, text]));
    const pairs = leavesOf(tree).flatMap(({ symbol, arc }) =>
      arc.words.map((word) => ({
        word: changed.has(word) ? { ...word, text: changed.get(word)! } : word,
        terminal: arc.words.length === 1 ? symbol : undefined,
      })),
    );
    const kept = pairs.filter(({ word }) => word.text !== '');
    return { words: kept.map(({ word }) => word), terminals: kept.map(({ terminal }) => terminal) };
  }
}
