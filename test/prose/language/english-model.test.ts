import { describe, expect, it } from 'vitest';
import { packageAssets } from '../../../server/src/host/assets';
import { NgramModel } from '../../../server/src/ngram/model';
import { packModel } from '../../../server/src/ngram/model-file';
import { train } from '../../../server/src/ngram/train';
import { END, START, UNKNOWN } from '../../../server/src/ngram/vocabulary';
import { EnglishExperts } from '../../../server/src/prose/language/english-experts';
import { EnglishModel } from '../../../server/src/prose/language/english-model';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { corpusOf } from '../../ngram/support';

const english = new EnglishModel(packageAssets());

function costOf(text: string, model = english) {
  const ids = [START, START, ...toSentence(text).tokens.map((token) => model.tokenId(token)), END];
  return ids.slice(2).reduce((sum, id, at) => sum + model.cost(ids[at], ids[at + 1], id), 0);
}

describe('EnglishModel', () => {
  it.each([
    ['It is larger than the other.', 'It is larger then the other.'],
    ['She went home from school.', 'She went home form school.'],
    ['However, it works.', 'However it, works.'],
    ['Call \uFFFC to get 3 results.', 'Call to \uFFFC get results 3.'],
    ['We want to go.', 'We want to the.'],
  ])('prefers "%s"', (right, wrong) => {
    expect(costOf(right)).toBeLessThan(costOf(wrong) - 2);
  });

  it('gives probabilities that sum to 1, within the error of quantising', () => {
    const { parts } = new EnglishExperts(packageAssets()).vocabulary;
    const tokens = parts.flatMap((part) => Array.from({ length: part.size }, (_, id) => part.token(id)));
    const ids = [...new Set(tokens.map((token) => english.id(token)))];
    for (const context of ['<s> <s>', 'returns the', 'however ,', 'my grandmother', '<code> zzyzxq']) {
      const [u, v] = context.split(' ').map((word) => english.id(word));
      expect(ids.reduce((sum, w) => sum + Math.exp(-english.cost(u, v, w)), 0)).toBeCloseTo(1, 1);
    }
  });

  it('ignores case, and has one id for unknown words', () => {
    expect(english.id('The')).toBe(english.id('the'));
    expect(english.id('zzyzxq')).toBe(UNKNOWN);
  });

  it("learns words and phrases from a user's model, and keeps what it knew", () => {
    const table = train(corpusOf(Array(5).fill(['frobnicate', 'the', 'widget', '.'])));
    const mixed = english.mixedWith([{ model: new NgramModel(packModel(table, 'word'), 'own'), weight: 0.3 }]);
    expect(mixed.id('frobnicate')).not.toBe(UNKNOWN);
    expect(costOf('Frobnicate the widget.', mixed)).toBeLessThan(costOf('Frobnicate the widget.') - 5);
    const [u, v, w] = ['larger', 'than', 'usual'].map((word) => english.id(word));
    expect(mixed.cost(u, v, w)).toBeCloseTo(english.cost(u, v, w) - Math.log(0.7));
  });
});
