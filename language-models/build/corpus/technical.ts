import { FILL, MARKUP } from '../../../server/src/core/passage';
import { finish } from '../../../server/src/core/work';
import { MarkdownExtractor } from '../../../server/src/prose/markup/markdown';
import { filesUnder, readText } from '../files';
import type { SourceName } from '../source-list';
import type { BuildContext } from '../step';
import { htmlParagraphs } from './html';

/** The pages of each manual that hold prose: no indexes, source listings or one-page copies. */
const MANUALS: readonly [SourceName, RegExp][] = [
  ['python3.11-doc', /\/html\/(?!genindex|contents).*\.html$/],
  ['postgresql-doc-15', /\/html\/(?!bookindex).*\.html$/],
  ['sqlite3-doc', /\/sqlite3\/(?!.*(crossref|index|requirements)).*\.html$/],
  ['rust-doc', /\/html\/(?!core\/|alloc\/|src\/|.*print\.html).*\.html$/],
  ['python-sqlalchemy-doc', /\/html\/(?!_modules|genindex).*\.html$/],
  ['nodejs-doc', /\/api\/(?!all\.).*\.html$/],
  ['llvm-14-doc', /\/html\/(?!AMDGPU\/|genindex).*\.html$/],
  ['apache2-doc', /\/manual\/en\/.*\.html$/],
  ['libboost1.74-doc', /\/doc\/html\/(?!boost\/|boost_asio\/reference\/).*\.html$/],
  ['erlang-doc', /\/erlang-doc\/(?!lib\/wx|.*\/(notes|man_index)\.html).*\.html$/],
  ['python-pandas-doc', /\/html\/(user_guide|getting_started|development)\/.*\.html$/],
  ['python-sklearn-doc', /\/html\/(?!whats_new|modules\/generated).*\.html$/],
  ['python-astropy-doc', /\/html\/(?!_modules|api\/|genindex|changelog).*\.html$/],
  ['twisted-doc', /\/html\/(?!api\/|genindex).*\.html$/],
];

const UNSEEN_MANUALS: readonly SourceName[] = ['sphinx-doc', 'python-pytest-doc', 'python-scrapy-doc'];

const MARKDOWN_MANUALS: readonly SourceName[] = ['bun-types', 'fastify', 'next'];

/** One vendor's API reference would otherwise outweigh all the manuals together. */
const MAX_PARAGRAPHS_PER_SERVICE = 400;

export function* technicalParagraphs(context: BuildContext): Iterable<string> {
  for (const [name, pages] of MANUALS) yield* manualParagraphs(context.source(name), pages);
  for (const name of MARKDOWN_MANUALS) yield* markdownParagraphs(context.source(name));
  yield* commentParagraphs(context.source('golang-1.19-src'), /\/src\/(?!.*\/(vendor|testdata)\/).*\.go$/);
  yield* commentParagraphs(context.source('rust-src'), /\/(compiler|src\/tools)\/(?!.*\/tests?\/).*\.rs$/);
  yield* serviceParagraphs(context.source('python3-botocore'));
}

export function heldOutParagraphs(context: BuildContext): Iterable<string> {
  return manualParagraphs(context.source('python-django-doc'), /\/html\/(?!_modules|genindex|contents).*\.html$/);
}

/** Manuals that the trigrams leave out, for fitting what depends on them. */
export function* unseenTechnicalParagraphs(context: BuildContext): Iterable<string> {
  for (const name of UNSEEN_MANUALS) {
    yield* manualParagraphs(context.source(name), /\/html\/(?!_modules|genindex|contents).*\.html$/);
  }
}

function* manualParagraphs(folder: string, pages: RegExp): Iterable<string> {
  for (const path of filesUnder(folder, pages)) yield* htmlParagraphs(readText(path));
}

function* markdownParagraphs(folder: string): Iterable<string> {
  for (const path of filesUnder(folder, /\/docs\/.*\.mdx?$/)) {
    const { passages } = finish(new MarkdownExtractor('mdx').extract(readText(path)));
    for (const { text } of passages) yield text.replaceAll(MARKUP, '').replaceAll(FILL, '');
  }
}

/** Runs of `//` lines that end like a sentence. Indented lines are code samples. */
function* commentParagraphs(folder: string, files: RegExp): Iterable<string> {
  for (const path of filesUnder(folder, files)) {
    for (const [run] of readText(path).matchAll(/(?:^[ \t]*\/\/[/!]? \S.*\n)+/gm)) {
      const text = run.replace(/^[ \t]*\/\/[/!]?/gm, '').replace(/`[^`]*`/g, '`');
      if (/^ [A-Z`]/.test(text) && /[.?:]\s*$/.test(text)) yield text;
    }
  }
}

function* serviceParagraphs(folder: string): Iterable<string> {
  for (const path of filesUnder(folder, /service-2\.json(\.gz)?$/)) {
    const texts = [...readText(path).matchAll(/"documentation":\s*("(?:[^"\\]|\\.)*")/g)];
    const stride = Math.ceil(texts.length / MAX_PARAGRAPHS_PER_SERVICE);
    for (let at = 0; at < texts.length; at += stride) yield* htmlParagraphs(JSON.parse(texts[at][1]));
  }
}
