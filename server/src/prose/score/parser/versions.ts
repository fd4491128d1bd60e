import { applyEdits, type Edit } from '../../../core';
import { leavesOf } from './leaves';
import type { Sentence } from '../../text/sentence';
import { toSentence } from '../../text/tokenizer';
import { grammarWordsOf } from '../../text/words';
import type { EnglishSyntax, SentenceParser, SentenceTree } from './sentence-parser';

/** A sentence with some edits made, parsed with no error productions. */
export interface Version {
  readonly cost: number;
  /** Whether it has a parse, rather than only fragments that cover it. */
  readonly isWhole: boolean;
  readonly trees: readonly SentenceTree[];
  /** By token: the terminal that it is read as. */
  readonly tags: readonly string[];
}

/** Parses each version of one sentence once. */
export class ParsedVersions {
  private readonly versions = new Map<string, Version>();

  constructor(
    private readonly sentence: Sentence,
    private readonly syntax: EnglishSyntax,
  ) {}

  with(edits: readonly Edit[], parser: SentenceParser): Version {
    const text = applyEdits(this.sentence.text, edits);
    let version = this.versions.get(text);
    if (!version) {
      const { tokens } = edits.length === 0 ? this.sentence : toSentence(text, this.sentence.kind);
      const trees = parser.parse(grammarWordsOf(tokens));
      version = {
        cost: trees.reduce((sum, { cost }) => sum + cost, 0),
        isWhole: trees.length === 1 && !this.syntax.isFragmentary(trees[0]),
        trees,
        tags: this.syntax.tagsOf(trees.flatMap((tree) => leavesOf(tree))),
      };
      this.versions.set(text, version);
    }
    return version;
  }
}
