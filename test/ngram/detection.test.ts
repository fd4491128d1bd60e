import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { packageAssets } from '../../server/src/host/assets';
import { LanguageDetector } from '../../server/src/ngram/detection/detector';
import { assertProperty } from '../support/property';

const detector = new LanguageDetector(packageAssets());

const SENTENCES = {
  en: 'My brother took the early train to visit our grandmother.',
  de: 'Mein Bruder ist mit dem frühen Zug zu unserer Großmutter gefahren.',
  fr: 'Mon frère a pris le premier train pour rendre visite à notre grand-mère.',
  es: 'Mi hermano tomó el primer tren para visitar a nuestra abuela.',
  pt: 'O meu irmão apanhou o primeiro comboio para visitar a nossa avó.',
  it: 'Mio fratello ha preso il primo treno per andare a trovare nostra nonna.',
  nl: 'Mijn broer nam de vroege trein om onze grootmoeder te bezoeken.',
  sv: 'Min bror tog det tidiga tåget för att hälsa på vår mormor.',
  pl: 'Mój brat pojechał porannym pociągiem, aby odwiedzić naszą babcię.',
  tr: 'Kardeşim büyükannemizi ziyaret etmek için erken trene bindi.',
  ru: 'Мой брат поехал на раннем поезде, чтобы навестить нашу бабушку.',
  uk: 'Мій брат поїхав раннім потягом, щоб відвідати нашу бабусю.',
  ar: 'استقل أخي القطار المبكر لزيارة جدتنا.',
  ja: '兄は祖母を訪ねるために早い電車に乗りました。',
  zh: '我哥哥坐早班火车去看望我们的奶奶。',
  ko: '형은 할머니를 뵈러 이른 기차를 탔습니다.',
};

const SNIPPETS = {
  python: 'def total(items):\n    result = 0\n    for item in items:\n        result += item\n    return result',
  javascript: 'function total(items) {\n  let sum = 0;\n  items.forEach((item) => (sum += item));\n  return sum;\n}',
  typescript:
    'function total(items: number[]): number {\n  let sum = 0;\n  for (const n of items) sum += n;\n  return sum;\n}',
  c: '#include <stdio.h>\nint main(void) {\n  printf("%d\\n", 42);\n  return 0;\n}',
  cpp: '#include <iostream>\nint main() {\n  std::cout << 42 << std::endl;\n  return 0;\n}',
  rust: 'fn total(items: &[i32]) -> i32 {\n    let mut sum = 0;\n    for n in items { sum += n; }\n    sum\n}',
  go: 'func total(items []int) (sum int) {\n\tfor _, n := range items {\n\t\tsum += n\n\t}\n\treturn\n}',
  java: 'public class Main {\n  public static void main(String[] args) {\n    System.out.println(42);\n  }\n}',
  json: '{\n  "name": "Ada",\n  "age": 36,\n  "tags": ["a", "b"]\n}',
  shellscript: 'for file in *.txt; do\n  echo "$file"\ndone',
};

describe('detect', () => {
  it.each(Object.entries({ ...SENTENCES, ...SNIPPETS }))('tells %s', (id, text) => {
    expect(detector.detect(text)[0].id).toBe(id);
  });

  it.each(['', ' \n', '12 345 !!!', 'qzxkv wjfhq plkmz xcvbq zzqjk', 'ეს არის ქართული წინადადება.'])(
    'does not know %j',
    (text) => {
      expect(detector.detect(text)[0].id).toBe('unknown');
    },
  );

  it('is less sure of less text', () => {
    expect(detector.detect('la')[0].confidence).toBeLessThan(0.6);
    expect(detector.detect(SENTENCES.fr)[0].confidence).toBeGreaterThan(0.9);
  });

  it('gives the same however the text was saved', () => {
    const text = `${SENTENCES.fr}\n${SENTENCES.fr}`;
    expect(detector.detect(`\uFEFF${text.normalize('NFD').replace('\n', '\r\n')}`)).toEqual(detector.detect(text));
  });

  it('gives confidences that fall, and sum to about 1, for any text', () => {
    assertProperty(
      fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), (text) => {
        const confidences = detector.detect(text).map(({ confidence }) => confidence);
        expect(confidences).toEqual(confidences.toSorted((a, b) => b - a));
        expect(Math.abs(confidences.reduce((sum, confidence) => sum + confidence) - 0.9)).toBeLessThan(0.101);
      }),
    );
  });
});

describe('codeLanguage', () => {
  it.each([
    ['#!/usr/bin/env -S python3 -u\nx', 'python'],
    ['#!/bin/sh\nx', 'shellscript'],
    ['#!/usr/bin/env node\r\nx', 'javascript'],
    ['#!/usr/bin/awk -f\n{ print $1 }', undefined],
    [SNIPPETS.go, 'go'],
    [SENTENCES.en, undefined],
  ])('of %j is %s', (text, language) => {
    expect(detector.codeLanguage(text)).toBe(language);
  });
});

describe('isForeign', () => {
  it.each(Object.entries(SENTENCES))('knows whether %s is', (id, text) => {
    expect(detector.isForeign(text)).toBe(id !== 'en');
  });

  it.each([
    'Mi brothr tuk teh erly trane to vizit owr grandmuther.',
    'Kubernetes etcd kubelet systemd nginx tuning',
    'We met Krzysztof Wojciechowski in Szczecin on Tusday.',
    'Tbe qu1ck br0wn f0x jumps 0ver tbe 1azy d0g.',
    'recieve',
  ])('lets "%s" be checked', (text) => {
    expect(detector.isForeign(text)).toBe(false);
  });
});
