/**
 * Accuracy and calibration of language detection, on text that no model saw.
 *
 *   npx tsx bench/detection.ts [--misses] LANGUAGE=PATH...
 *
 * Each PATH is a file or a folder. For a natural language, samples are the sentences of its HTML pages or of its
 * plain texts. For a programming language, they are five consecutive lines of its source files, less comments.
 */
import { statSync } from 'node:fs';
import { htmlParagraphs } from '../language-models/build/corpus/html';
import { spread } from '../language-models/build/spread';
import { filesUnder, readText } from '../language-models/build/files';
import { packageAssets } from '../server/src/host/assets';
import { LanguageDetector } from '../server/src/ngram/detection/detector';

const SAMPLES = 300;
const SOURCE_FILES = {
  python: /\.py$/,
  javascript: /(?<!\.min)\.[cm]?js$/,
  typescript: /(?<!\.d)\.tsx?$/,
  c: /\.c$/,
  cpp: /\.(cc|cpp)$/,
  rust: /\.rs$/,
  go: /\.go$/,
  java: /\.java$/,
  json: /\.json$/,
};

const detector = new LanguageDetector(packageAssets());

function textsAt(path: string, pattern: RegExp) {
  return (statSync(path).isDirectory() ? spread(filesUnder(path, pattern), 400) : [path]).map(readText);
}

function sentencesAt(path: string) {
  const paragraphs = textsAt(path, /(?<!\.(dat|png|css|pdf|gz|svg))$/).flatMap((text) =>
    /<html/i.test(text) ? htmlParagraphs(text) : text.split(/\n%?\s*\n|\n%|\n\s+--/),
  );
  const sentences = paragraphs.flatMap((text) =>
    text
      .replace(/\s+/g, ' ')
      .trim()
      .split(/(?<=[.!?]) |(?<=。)/),
  );
  // Five words or more; where there are no spaces, ten characters.
  const isLongEnough = (text: string) => text.split(' ').filter((word) => /\p{L}/u.test(word)).length >= 5;
  return [
    ...new Set(sentences.filter((text) => (/[.!?]$/.test(text) && isLongEnough(text)) || /^.{10,}。$/.test(text))),
  ];
}

function snippetsAt(path: string, pattern: RegExp, language: string) {
  const comment = language === 'python' ? /"""[^]*?"""|^[ \t]*#.*/gm : /^[ \t]*\/\*[^]*?\*\/|^[ \t]*\/\/.*/gm;
  return textsAt(path, pattern).flatMap((text) => {
    const lines = text
      .replace(comment, '')
      .split('\n')
      .filter((line) => line.trim() !== '' && line.length < 200);
    const all = Array.from({ length: Math.floor(lines.length / 5) }, (_, at) =>
      lines.slice(5 * at, 5 * at + 5).join('\n'),
    );
    return spread(all, SAMPLES / 2);
  });
}

function wordPairs(text: string) {
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.slice(1).map((word, at) => `${words[at]} ${word}`);
}

const familyOf = (id: string) => ({ typescript: 'javascript', cpp: 'c' })[id] ?? id;
const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;
const sets = process.argv
  .slice(2)
  .filter((argument) => argument.includes('='))
  .map((argument) => argument.split('='));
const english = new Set(
  sets.flatMap(([language, path]) => (language === 'en' ? sentencesAt(path).flatMap(wordPairs) : [])),
);
/** Translations leave some sentences in English. They are told by their likeness to the English sets. */
const isUntranslated = (text: string) =>
  wordPairs(text).filter((pair) => english.has(pair)).length > wordPairs(text).length / 2;
const results = [];
for (const [language, path] of sets) {
  const pattern = SOURCE_FILES[language];
  const samples = pattern
    ? snippetsAt(path, pattern, language)
    : sentencesAt(path).filter((text) => language === 'en' || !isUntranslated(text));
  const own = spread(samples, SAMPLES).map((text) => {
    const [{ id, confidence }] = detector.detect(text);
    if (id !== language && process.argv.includes('--misses')) {
      console.log(`  ${id} ${confidence} ${JSON.stringify(text)}`);
    }
    return {
      kind: pattern ? 'code' : 'sentences',
      id,
      confidence,
      right: id === language,
      akin: familyOf(id) === familyOf(language),
      foreign: detector.isForeign(text),
    };
  });
  const wrong = own.filter(({ right }) => !right).map(({ id }) => id);
  const mistaken = [...new Set(wrong)]
    .map((id) => [id, wrong.filter((other) => other === id).length])
    .sort((a, b) => b[1] - a[1]);
  const foreign = pattern
    ? ''
    : `; ${percent(own.filter(({ foreign }) => foreign).length, own.length)} taken for foreign`;
  console.log(
    `${language}: ${percent(own.length - wrong.length, own.length)} of ${own.length}${foreign}`,
    mistaken.slice(0, 3).join(' '),
  );
  results.push(...own);
}
for (const kind of new Set(results.map(({ kind }) => kind))) {
  const all = results.filter((result) => result.kind === kind);
  console.log(`${kind}: ${percent(all.filter(({ right }) => right).length, all.length)} of ${all.length} right`);
  if (kind === 'code') {
    console.log(
      `  ${percent(all.filter(({ akin }) => akin).length, all.length)} if JavaScript and TypeScript, and C and C++, count as one`,
    );
  }
  for (const [from, to] of [
    [0, 0.5],
    [0.5, 0.7],
    [0.7, 0.9],
    [0.9, 0.99],
    [0.99, 1.01],
  ]) {
    const bin = all.filter(({ confidence }) => confidence >= from && confidence < to);
    const claimed = bin.reduce((sum, { confidence }) => sum + confidence, 0);
    const right = bin.filter(({ right }) => right).length;
    if (bin.length > 0) {
      console.log(`  ${bin.length} at ${percent(claimed, bin.length)} confidence: ${percent(right, bin.length)} right`);
    }
  }
}
