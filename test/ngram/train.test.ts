import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Corpus } from '../../server/src/ngram/corpus';
import { countNgrams } from '../../server/src/ngram/counting';
import { NgramModel } from '../../server/src/ngram/model';
import { packModel } from '../../server/src/ngram/model-file';
import { train } from '../../server/src/ngram/train';
import { END, START, UNKNOWN } from '../../server/src/ngram/vocabulary';
import { assertProperty } from '../support/property';
import { corpusOf, histories, ngramsOf, probabilityIn, sentences, trainingOptions } from './support';

describe('counting', () => {
  it('agrees with counting each window', () => {
    assertProperty(
      fc.property(sentences, fc.integer({ min: 1, max: 5 }), (text, order) => {
        const encoded = corpusOf(text).encode(1, Infinity);
        const expected = new Map<string, number>();
        for (const sentence of text) {
          const padded = ['<s>', ...sentence, '</s>'];
          for (let end = 2; end <= padded.length; end++) {
            for (let start = Math.max(0, end - order); start < end; start++) {
              const key = padded.slice(start, end).join(' ');
              expected.set(key, (expected.get(key) ?? 0) + 1);
            }
          }
        }
        const levels = countNgrams(encoded, order);
        const counted = ngramsOf(levels)
          .map(({ ids, depth, node }) => [ids.map((id) => encoded.tokens[id]).join(' '), levels[depth].count[node]])
          .filter(([, count]) => count !== 0);
        expect(Object.fromEntries(counted)).toEqual(Object.fromEntries(expected));
      }),
    );
  });
});

describe('train', () => {
  it('gives probabilities that sum to 1 in every context, however smoothed and pruned', () => {
    assertProperty(
      fc.property(sentences, trainingOptions, (text, options) => {
        const table = train(corpusOf(text), options);
        for (const history of histories(table)) {
          const sum = table.tokens.reduce((total, _, id) => total + probabilityIn(table, [...history, id]), 0);
          expect(sum).toBeCloseTo(1, 4);
        }
      }),
    );
  });

  it('follows the add-k formula for what it has seen', () => {
    const table = train(corpusOf(['ab', 'ab', 'ac']), { order: 2, smoothing: 'add-k', k: 1 });
    const ids = ['a', 'b'].map((token) => table.tokens.indexOf(token));
    // The five outcomes are a, b, c, the end and the unknown token.
    expect(probabilityIn(table, ids)).toBeCloseTo((2 + 1) / (3 + 5));
  });

  it('backs off to the word that follows many others, not to the frequent one', () => {
    const text = [...Array(20).fill(['san', 'francisco']), ...['my', 'his', 'new'].map((word) => [word, 'glasses'])];
    const table = train(corpusOf(text), { order: 2 });
    const afterUnknown = (word: string) => probabilityIn(table, [UNKNOWN, table.tokens.indexOf(word)]);
    expect(afterUnknown('glasses')).toBeGreaterThan(afterUnknown('francisco'));
  });

  it('prunes to the size asked for, and keeps what matters most', () => {
    const table = train(corpusOf([...Array(9).fill('ab'), 'cdefg', 'gfedc']), { order: 2, maxNgrams: 3 });
    const bigrams = ngramsOf(table.levels).filter(({ depth }) => depth === 1);
    expect(bigrams.map(({ ids }) => ids.map((id) => table.tokens[id]).join(' ')).sort()).toEqual([
      '<s> a',
      'a b',
      'b </s>',
    ]);
  });

  it('counts rare tokens as unknown', () => {
    expect(train(corpusOf(['aab', 'acc']), { minTokenCount: 2 }).tokens.slice(END + 1)).toEqual(['a', 'c']);
  });

  it('names what is wrong with its input', () => {
    expect(() => train(new Corpus())).toThrow('no text');
    expect(() => train(corpusOf(['a']), { order: 0 })).toThrow('order');
    expect(() => train(corpusOf(['a']), { k: NaN })).toThrow('k must');
  });
});

describe('NgramModel', () => {
  it('gives the costs of the table that it was packed from', () => {
    assertProperty(
      fc.property(sentences, trainingOptions, (text, options) => {
        const table = train(corpusOf(text), options);
        const model = new NgramModel(packModel(table, 'character'), 'model', { verify: true });
        table.tokens.forEach((token, id) => {
          expect([model.vocabulary.id(token), model.vocabulary.token(id)]).toEqual([id, token]);
          if (id === START) return;
          for (const history of histories(table)) {
            const exact = -Math.log(probabilityIn(table, [...history, id]));
            expect(Math.abs(model.cost([...history, id], history.length) - exact)).toBeLessThan(0.15);
          }
        });
      }),
      60,
    );
  });

  it('holds more tokens than two bytes can number', () => {
    const words = Array.from({ length: 70_000 }, (_, index) => `é${index}`);
    const model = new NgramModel(packModel(train(corpusOf([words]), { order: 2 }), 'word'), 'model');
    expect(model.sentenceCost(['é69998', 'é69999'])).toBeLessThan(model.sentenceCost(['é69999', 'é69998']) - 10);
  });
});
