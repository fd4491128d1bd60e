import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ModelFileError, packArrays } from '../../server/src/core/packed-file';
import { ArpaReader, arpaLines } from '../../server/src/ngram/arpa';
import { NgramModel } from '../../server/src/ngram/model';
import { packModel, unpackModel } from '../../server/src/ngram/model-file';
import { Ngrams } from '../../server/src/ngram/ngrams';
import { train } from '../../server/src/ngram/train';
import { assertProperty } from '../support/property';
import { corpusOf, ngramsOf, probabilityIn, sentences, trainingOptions } from './support';

const BYTES = packModel(train(corpusOf(['a cat', 'a bat', 'tab'])), 'character');

/** "b c" is missing, though "a b c" backs off to it: pruned models do that. */
const ARPA = String.raw`Made elsewhere.
\data\
ngram 1=5
ngram 2=1
ngram 3=1

\1-grams:
-99 <s> -0.5
-1 </s>
-0.5 c
-0.6 a -0.25
-0.7 b -0.125

\2-grams:
-0.2 a b -0.3

\3-grams:
-0.1 a b c

\end\
`;

function readArpa(lines: Iterable<string>) {
  const reader = new ArpaReader('m.arpa');
  for (const line of lines) reader.read(line);
  return reader.finish();
}

function expectSameModel(actual, expected, digits: number) {
  expect(actual.tokens).toEqual(expected.tokens);
  expect(ngramsOf(actual.levels)).toEqual(ngramsOf(expected.levels));
  for (const { ids } of ngramsOf(expected.levels)) {
    for (const asked of [ids, [...ids, 0]]) {
      expect(probabilityIn(actual, asked)).toBeCloseTo(probabilityIn(expected, asked), digits);
    }
  }
}

describe('a model file', () => {
  const edited = (at: number, value: number) => BYTES.map((byte, index) => (index === at ? value : byte));

  it.each([
    ['the file is truncated', BYTES.subarray(0, BYTES.length - 8)],
    ['the file is truncated', BYTES.subarray(0, 10)],
    ['not an Emend n-gram model', new Uint8Array()],
    ['not an Emend n-gram model', Buffer.from(ARPA)],
    [
      'not an Emend n-gram model, but a model of another kind',
      packArrays({ tag: 'ELSE', version: 1, description: '' }, []),
    ],
    ['written by a newer Emend', edited(8, 2)],
    ['the file is damaged', edited(BYTES.length - 100, 77)],
  ])('is refused by name: %s', (cause, bytes) => {
    expect(() => Ngrams.fromBytes(bytes, 'my.bin')).toThrow(`my.bin: ${cause}`);
  });

  it('loads from any alignment', () => {
    const shifted = Uint8Array.of(0, ...BYTES).subarray(1);
    expect(Ngrams.fromBytes(shifted).cost('a cat')).toBe(Ngrams.fromBytes(BYTES).cost('a cat'));
  });

  it('unpacks to the table that it was packed from', () => {
    assertProperty(
      fc.property(sentences, trainingOptions, (text, options) => {
        const table = train(corpusOf(text), options);
        expectSameModel(unpackModel(new NgramModel(packModel(table, 'word'), 'm')), table, 1);
      }),
      40,
    );
  });

  it('with any damage is refused; and even unverified, it neither hangs nor crashes', () => {
    const place = fc.oneof(fc.nat(300), fc.nat(BYTES.length - 1));
    const damage = fc.array(fc.tuple(place, fc.integer({ min: 1, max: 255 })), { minLength: 1, maxLength: 4 });
    assertProperty(
      fc.property(damage, fc.option(fc.nat(BYTES.length)), (flips, cut) => {
        const bytes = BYTES.slice(0, cut ?? undefined);
        for (const [at, bits] of new Map(flips)) bytes[at] ^= bits;
        fc.pre(Buffer.compare(bytes, BYTES) !== 0);
        expect(() => Ngrams.fromBytes(bytes)).toThrow(ModelFileError);
        try {
          new NgramModel(bytes, 'm').sentenceCost('a cab');
        } catch (error) {
          expect(error).toBeInstanceOf(ModelFileError);
        }
      }),
      600,
    );
  });
});

describe('ARPA', () => {
  it('is read as the format defines it', () => {
    const table = readArpa(ARPA.split('\n'));
    const log = (ngram: string) =>
      Math.log10(
        probabilityIn(
          table,
          ngram.split(' ').map((word) => table.tokens.indexOf(word)),
        ),
      );
    expect(log('a b c')).toBeCloseTo(-0.1);
    expect(log('c b c')).toBeCloseTo(-0.125 - 0.5);
    expect(log('a b a')).toBeCloseTo(-0.3 - 0.125 - 0.6);
    const wholeSentence = -0.5 - 0.6 - 0.2 - 0.1 - 1;
    expect(Ngrams.fromArpa(`\uFEFF${ARPA.replaceAll('\n', '\r\n')}`).cost('abc')).toBeCloseTo(
      -wholeSentence * Math.LN10,
    );
  });

  it('gives back the model that was written', () => {
    assertProperty(
      fc.property(sentences, trainingOptions, (text, options) => {
        const table = train(corpusOf([...text, 'a b']), options);
        expectSameModel(readArpa(arpaLines(table)), table, 4);
      }),
      40,
    );
  });

  it.each([
    ['\\data\\', '', 'm.arpa: not an ARPA file'],
    ['\\end\\', '', 'the file is truncated'],
    ['ngram 2=1', 'ngram 2=2', 'm.arpa:17: the header promises 2 2-grams, and there are 1'],
    ['ngram 2=1', 'ngram two', 'm.arpa:4: expected "ngram 2=COUNT"'],
    ['a b c', 'a b d', 'm.arpa:18: "d" is not among the 1-grams'],
    ['-0.5 c', '0.5 c', 'm.arpa:10: "0.5" is not a logarithm'],
    ['-0.5 c', 'NaN c', '"NaN" is not a logarithm'],
    ['a b c', 'a b', 'm.arpa:18: expected a log-probability'],
    ['\\2-grams:', '\\3-grams:', 'm.arpa:14: expected \\2-grams:'],
  ])('with %s as %s is refused', (from, to, message) => {
    expect(() => Ngrams.fromArpa(ARPA.replace(from, to), 'm.arpa')).toThrow(message);
  });

  it('with any edits is refused, or gives finite costs', () => {
    const pieces = ARPA.split(/(\s+)/);
    const piece = fc.oneof(fc.constantFrom(...pieces, '', '-inf', '1e999', '<unk>', '<space>'), fc.string());
    assertProperty(
      fc.property(fc.array(fc.tuple(fc.nat(pieces.length - 1), piece), { minLength: 1, maxLength: 3 }), (edits) => {
        let cost: number;
        try {
          cost = Ngrams.fromArpa(edits.reduce((all, [at, text]) => all.with(at, text), pieces).join('')).cost('abcxba');
        } catch (error) {
          return error instanceof ModelFileError;
        }
        return Number.isFinite(cost);
      }),
      1000,
    );
  });
});
