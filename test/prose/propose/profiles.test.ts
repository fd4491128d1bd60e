import { describe, expect, it } from 'vitest';
import { findings, fixed } from '../../support/reading';

const under = (options = {}) => ({
  fixed: (text) => fixed(text, options),
  problems: (text) => findings(text, options),
});

describe('the ocr profile', () => {
  const { fixed, problems } = under({ profile: 'ocr' });

  it.each([
    ['The qu1ck br0wn f0x jumps 0ver the 1azy d0g', 'The quick brown fox jumps over the lazy dog'],
    ['The govemment will c1ose the 5chool in tbe rnorning.', 'The government will close the school in the morning.'],
    ['Please dose the door of the modem world.', 'Please close the door of the modern world.'],
    ['This is an exam-\nple of a word.', 'This is an example of a word.'],
    ['Then | think | will go.', 'Then I think I will go.'],
    ['It was oneofthebest days.', 'It was one of the best days.'],
  ])('puts right: %s', async (scanned, printed) => {
    expect(await fixed(scanned)).toBe(printed);
  });

  it.each([
    'In 2015 we paid 100 dollars for 5 of the 10 books on the 1st floor.',
    'Save the mp3 as utf8 on an x86 machine in room 5b.',
    'It is a well-\nknown problem.',
  ])('leaves alone: %s', async (text) => {
    expect(await problems(text)).toEqual([]);
  });
});

describe('the speech profile', () => {
  const { fixed, problems } = under({ profile: 'speech' });

  it.each([
    ['please rite your name on the write side', 'please write your name on the right side'],
    ['we went two the store to by some milk', 'we went to the store to buy some milk'],
    ['i would like some i scream with my cake', 'i would like some ice cream with my cake'],
    ['there are allot of people here', 'there are a lot of people here'],
  ])('puts right: %s', async (heard, said) => {
    expect(await fixed(heard)).toBe(said);
  });

  it('leaves alone a transcript that is right', async () => {
    expect(await problems('i know the right way to write to their two friends in washington')).toEqual([]);
  });
});
