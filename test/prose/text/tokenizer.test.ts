import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FILL, MARKUP, STAND_IN } from '../../../server/src/core/passage';
import { sentencesOf } from '../../../server/src/prose/text/sentences';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { assertProperty } from '../../support/property';

/** Stand-ins are drawn as ‹text›. */
const drawn = (...input) =>
  toSentence(...input)
    .tokens.map((token) => (token.kind === 'stand-in' ? `‹${token.text}›` : token.text))
    .join(' ');

describe('tokens', () => {
  test.each([
    ['It doesn’t matter, “really”.', `It doesn't matter , " really " .`],
    ['a well-known fact—or not... yes--no', 'a well - known fact — or not ... yes -- no'],
    ['the end.Next we go,and stop', 'the end . Next we go , and stop'],
    ['and/or 1,000.5 (3rd) $5 10% 10:30', 'and / or 1,000.5 ( 3rd ) $ 5 10 % 10:30'],
    ['Mr. Lee, e.g., and Susan A. Kitchens', '‹Mr.› Lee , ‹e.g.› , and Susan ‹A.› Kitchens'],
    ['(see https://a.org/b_(c)).', '( see ‹https://a.org/b_(c)› ) .'],
    ['an accompany-\n   ing file', 'an ‹accompany-ing› file'],
    ['cafe\u0301 hy\u00ADphen\u00A0x', 'café hyphen x'],
    [`un${MARKUP}${MARKUP}real ${STAND_IN}${FILL}s ${STAND_IN}-like`, `unreal ‹${STAND_IN}s› ‹${STAND_IN}› - like`],
  ])('%s', (text, tokens) => expect(drawn(text)).toBe(tokens));

  test.each(
    `me@example.com src/mian.ts ./run README.md .gitignore C:\\Users 9fceb02 0xDEADBEEFul fe80::1ff:fe23 v1.2.3 1.2.3
     --no-colr -f getUserById max_retries utf8 os.Open f(x) C++ #123 @user $HOME %s {name} node:fs 2024-02-29 привет 🎉`.split(
      /\s+/,
    ),
  )('%s is not to be spelt', (text) => expect(drawn(`Use ${text}, now.`)).toBe(`Use ‹${text}› , now .`));

  test('words with digits are spelt only in scanned text', () => {
    expect(drawn('qu1ck 0ver 42')).toBe('‹qu1ck› ‹0ver› 42');
    expect(drawn('qu1ck 0ver 42', 'paragraph', 'ocr')).toBe('qu1ck 0ver 42');
  });

  test('tokens lie in order inside the text', () => {
    const unit = fc.constantFrom(...`ab I1.,'"()[]-/$%:\n—é`, '😀', MARKUP, FILL, STAND_IN);
    assertProperty(
      fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), (text) => {
        let end = 0;
        for (const token of toSentence(text).tokens) {
          expect(token.start).toBeGreaterThanOrEqual(end);
          expect(token.end).toBeGreaterThan(token.start);
          end = token.end;
        }
        expect(end).toBeLessThanOrEqual(text.length);
      }),
      1000,
    );
  });
});

describe('sentences', () => {
  test.each([
    'One is here.|Two is here!|Is three?|Yes.',
    'He said "stop."|Then he left.',
    'it is late.|we should go.',
    'Ask Dr. Lee, e.g. on Monday, or see Fig. 3 and No. 5.',
    'It came from the U.S. Army in the U.S.|The rest did not.',
    'Bring pens, ink, etc. and paper.|Wait... what?',
    '"Why?" she asked.|It costs 3.50 in all.[2]|Good.',
  ])('%s', (marked) => {
    expect(sentencesOf(marked.replaceAll('|', ' ')).map((sentence) => sentence.text)).toEqual(marked.split('|'));
  });
});
