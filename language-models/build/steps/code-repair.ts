import { CodeLanguages } from '../../../server/src/code/languages';
import { Repairer } from '../../../server/src/code/syntax/repairer';
import { SHARED_WEIGHTS } from '../../../server/src/code/syntax/languages/tree/syntax-language';
import { type TreeLanguage, TreeLanguages } from '../../../server/src/code/syntax/languages/tree/tree-languages';
import { packWeights } from '../../../server/src/code/syntax/rank/weights';
import { seededRandom } from '../../../server/src/core/random';
import { packageAssets } from '../../../server/src/host/assets';
import { filesUnder, readText } from '../files';
import { brokenSnippets } from '../repair/code-snippets';
import { learnWeights } from '../repair/learning';
import { type Lesson, lessonFrom } from '../repair/lessons';
import { trainTokenModel } from '../repair/token-models';
import type { SourceName } from '../source-list';
import type { BuildContext, Step } from '../step';

/** By language: packages, with the paths to take from each. What the patterns leave out is free to measure on. */
const CODE: Readonly<Record<string, Partial<Record<SourceName, RegExp>>>> = {
  c: { 'libstb-dev': /\.[ch]$/, 'libcurl4-doc': /\.c(\.gz)?$/, 'better-sqlite3': /sqlite3\.c$/ },
  cpp: {
    'libboost1.74-dev': /boost\/(algorithm|asio|beast|graph|gil|wave)\/.*\.[hi]pp$/,
    'react-native': /ReactCommon\/.*\.(cpp|h)$/,
  },
  go: { 'golang-1.19-src': /src\/(?!cmd|net|vendor|syscall|.*testdata).*\.go$/ },
  java: { 'react-native': /\.java$/, '@capacitor/android': /\.java$/ },
  javascript: { webpack: /lib\/.*\.js$/, 'ra-ui-materialui': /dist\/esm\/.*\.js$/, '@capacitor/android': /\.js$/ },
  rust: { 'rust-src': /0\/(library\/(alloc|std)|compiler)\/.*\.rs$/ },
  typescript: { rxjs: /src\/.*\.ts$/, mobx: /src\/.*\.ts$/, '@tanstack/query-core': /src\/.*\.ts$/ },
  typescriptreact: { 'ra-ui-materialui': /src\/.*\.tsx$/, '@tanstack/query-core': /src\/.*\.tsx?$/ },
};

/** Of each package, so that none drowns the others. */
const MAX_CHARACTERS = 2_500_000;

/** Long files are cut into parts of about this length, since names are counted by the number of files that use them. */
const PART_LENGTH = 20_000;

const TOKEN_MODEL = { order: 5, names: 150, maxNgrams: 35_000 };

const LESSONS_PER_LANGUAGE = 900;

/** Every so many texts are kept from the token models, so that the weights learn how they do on unseen code. */
const LESSON_STRIDE = 4;

export const codeTokens: Step = {
  name: 'code-tokens',
  run(context) {
    for (const [id, language] of treeLanguages()) {
      const texts = textsOf(context, id).filter((_, index) => index % LESSON_STRIDE !== 0);
      context.write(`code/${id}.tokens.bin`, trainTokenModel(language.repairer.language, texts, TOKEN_MODEL));
    }
  },
};

export const codeWeights: Step = {
  name: 'code-weights',
  run(context) {
    const lessons = [...treeLanguages()].flatMap(([id, language]) => lessonsIn(context, id, language));
    const weights = learnWeights(context, lessons);
    context.write(`code/${SHARED_WEIGHTS}.weights.bin`, packWeights(weights));
  },
};

function lessonsIn(context: BuildContext, id: string, language: TreeLanguage): Lesson[] {
  const syntax = language.repairer.language;
  const repairer = new Repairer({ ...syntax, model: { ...syntax.model, weights: undefined } });
  const texts = textsOf(context, id).filter((_, index) => index % LESSON_STRIDE === 0);
  const lessons: Lesson[] = [];
  for (const snippet of brokenSnippets(language, texts, seededRandom(1))) {
    const lesson = lessonFrom(repairer, snippet);
    if (lesson && lessons.push(lesson) === LESSONS_PER_LANGUAGE) break;
  }
  context.log(`${id}: ${lessons.length} seeded faults`);
  return lessons;
}

function* treeLanguages(): Generator<[string, TreeLanguage]> {
  const assets = packageAssets();
  const languages = new CodeLanguages(assets);
  for (const id of Object.keys(CODE)) yield [id, new TreeLanguages(assets, languages).get(languages.named(id)!)!];
}

function textsOf(context: BuildContext, id: string): string[] {
  return Object.entries(CODE[id]).flatMap(([source, pattern]) => {
    const parts = filesUnder(context.source(source as SourceName), pattern).flatMap((path) => partsOf(readText(path)));
    const stride = Math.ceil(parts.reduce((sum, part) => sum + part.length, 0) / MAX_CHARACTERS);
    return parts.filter((_, index) => index % stride === 0);
  });
}

/** Cuts after a closing brace in the first column. A part that is still long is a table, and is left out. */
function partsOf(text: string): string[] {
  const parts = [''];
  for (const piece of text.split(/(?<=\n\}\n)/)) {
    if (parts.at(-1)!.length > PART_LENGTH) parts.push('');
    parts[parts.length - 1] += piece;
  }
  return parts.filter((part) => part.length < 4 * PART_LENGTH);
}
