import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pick, seededRandom } from '../../../server/src/core/random';
import { htmlParagraphs } from '../corpus/html';
import { filesUnder, readText } from '../files';
import { spread } from '../spread';
import type { BuildContext } from '../step';

/** ISO 639-1 codes. The first group share their script with others, and so need the larger models. */
const SHARED_SCRIPT =
  'af ar bg ca cs da de en es et fa fi fr hr hu id it lt lv nb nl pl pt ro ru sk sl sr sv sw tl tr uk vi'.split(' ');
export const OWN_SCRIPT = 'bn el he hi ja ko ta th zh'.split(' ');

/** Chromium's locales, where they are not named by the language alone. */
const LOCALES: Record<string, string[]> = {
  en: ['en-GB'],
  pt: ['pt-BR', 'pt-PT'],
  tl: ['fil'],
  zh: ['zh-CN', 'zh-TW'],
};
const MIN_MESSAGE_LENGTH = 20;
/** The declaration is short, but the only text here that is not about software. */
const DECLARATION_REPEATS = 3;
const EVERYDAY = { runs: 1200, words: 8 };
const ENGLISH_SENTENCES_PER_CORPUS = 8000;

/** The Universal Declaration of Human Rights, by language tag. Vietnamese in Han characters is left out. */
export function declarations(context: BuildContext): Map<string, string[]> {
  const byLanguage = new Map<string, string[]>();
  for (const path of filesUnder(context.source('udhr'), /\/declaration\/(?!vie_han).*\.html$/)) {
    const html = readText(path);
    const language = / lang="([a-z]+)/.exec(html)?.[1] ?? path;
    const paragraphs = htmlParagraphs(html).filter(({ length }) => length >= MIN_MESSAGE_LENGTH);
    byLanguage.set(language, [...new Set([...(byLanguage.get(language) ?? []), ...paragraphs])]);
  }
  return byLanguage;
}

export function naturalSamples(context: BuildContext): Map<string, string[]> {
  const declared = declarations(context);
  const english = new Set(messages(context, 'en-GB'));
  const everyday = everydayWords(context);
  return new Map(
    [...SHARED_SCRIPT, ...OWN_SCRIPT].map((language) => {
      const own = (LOCALES[language] ?? [language]).flatMap((locale) => messages(context, locale));
      const more = language === 'en' ? englishSentences(context) : everyday(language);
      const declaration = Array.from({ length: DECLARATION_REPEATS }, () => declared.get(language) ?? []).flat();
      const translated = own.filter((message) => language === 'en' || !english.has(message));
      return [language, [...translated, ...declaration, ...more]];
    }),
  );
}

/** Each language's commonest words, in random runs: the messages of a program have few words such as "much" or "today". */
function everydayWords(context: BuildContext): (language: string) => string[] {
  const lists: Record<string, string[]> = JSON.parse(
    readText(join(context.source('stopwords-iso'), 'stopwords-iso.json')),
  );
  const random = seededRandom(1);
  return (language) => {
    const words = lists[language === 'nb' ? 'no' : language]?.filter(({ length }) => length > 1);
    if (!words) return [];
    const run = (): string => Array.from({ length: EVERYDAY.words }, () => pick(words, random)).join(' ');
    return Array.from({ length: EVERYDAY.runs }, run);
  };
}

function englishSentences(context: BuildContext): string[] {
  const corpora = [context.corpus('technical'), context.corpus('general')];
  return corpora.flatMap((sentences) => spread(sentences, ENGLISH_SENTENCES_PER_CORPUS));
}

/** A .pak file has a 12-byte header that counts its entries, then 6 bytes for each: an id and where its text starts. */
function messages(context: BuildContext, locale: string): string[] {
  const file = readFileSync(join(context.source('chromium-l10n'), `usr/lib/chromium/locales/${locale}.pak`));
  const start = (entry: number): number => file.readUInt32LE(12 + 6 * entry + 2);
  const texts = Array.from({ length: file.readUInt16LE(8) }, (_, at) =>
    file.toString('utf8', start(at), start(at + 1)),
  );
  const plain = texts
    .filter((text) => !/[{}\uFFFD]|:\/\//.test(text))
    .map((text) => text.replace(/<[^>]*>|\$\d|\(?&\w\)|&|Google|Chrom(e|ium)\w*/g, '').trim());
  return [...new Set(plain.filter((text) => Buffer.byteLength(text) >= MIN_MESSAGE_LENGTH))];
}
