/** Gathers what `select` weighs. After any change to a feature, here or in a scorer, refit it with the select steps. */
import { ARTICLES, SMALL_WORDS } from '../language/small-words';
import { collide } from '../propose/arc';
import { isInCode } from '../../core';
import type { Sentence } from '../text/sentence';
import { isWrittenOut } from '../text/sentences';
import { changeOf } from './change';
import type { ScoredArc, SentenceLattice } from './lattice';
import type { Features } from './named-features';
import { describeCandidate, describePlace, describeWord } from './word-features';

/** In nats: the lead of an arc that has no rival. */
export const UNRIVALLED = 12;
/** Tags that tell a slip from a choice of words. */
const TAGS = new Set(['Noun', 'Verb', 'Adjective', 'Adverb', 'Name']);

/** What the scorers found of an arc, with what its words, its place and its rivals say. */
export function featuresOf(arc: ScoredArc, lattice: SentenceLattice): Features {
  const { context, options, vouching, proposers } = lattice;
  const { sentence } = context;
  const { from, to, text, candidate, channel } = arc;
  const word = to > from ? context.words[from] : undefined;
  const written = context.text(from, to).toLowerCase();
  const meant = text.toLowerCase();
  const rivals = lattice.arcs.filter((other) => other !== arc && collide(arc, other));
  const typos = lattice.assumed.filter((other) => !collide(arc, other));
  const tag = lattice.tags[from];
  const neighbours = [sentence.tokens[from - 1], sentence.tokens[to]].map((token) => token?.text.toLowerCase());
  return {
    ...(word && describeWord(word, proposers.dictionary)),
    ...(word && text !== '' && describeCandidate(candidate, written)),
    ...describePlace(context, from, to),
    ...arc.features,
    [`change:${changeOf(arc, context, proposers.dictionary.data.inflections())}`]: true,
    [`origin:${candidate.origin}`]: true,
    [`kind:${kindOf(arc, sentence)}`]: true,
    [`profile:${options.profile}`]: true,
    [`tag:${TAGS.has(tag) ? tag : 'other'}`]: true,
    edit: candidate.edit,
    channelGain: -channel,
    channelLead: Math.min(UNRIVALLED, ...rivals.map((rival) => rival.channel - channel)),
    ofArticle: ARTICLES.has(written || meant),
    ofSmallWord: SMALL_WORDS.has(written || meant),
    makesRepeat: neighbours.includes(meant),
    isWrittenOut: isWrittenOut({ ...sentence, kind: isInCode(sentence.kind) ? 'paragraph' : sentence.kind }),
    familiar: word !== undefined && vouching.familiar.includes(word.key),
    // Mistakes come in company.
    otherMistakes: lattice.mended + typos.filter((typo) => typo.channel < -UNRIVALLED / 3).length,
    besideGuess: typos.some((typo) => typo.to === from || typo.from === to),
  };
}

/** That a sentence opens in small letters says nothing of its other mistakes. */
function kindOf({ suspected }: ScoredArc, { kind }: Sentence): string {
  if (isInCode(kind)) return 'code';
  return kind === 'sequel' && suspected?.suspicion.rule.id !== 'grammar/sentence-capital' ? 'paragraph' : kind;
}
