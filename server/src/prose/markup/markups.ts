/**
 * Finds the passages of a document, with its markup masked. To add a markup, write its reader and list it here.
 * It must not know which words are right.
 */
import { extractCommitMessage } from './commit-message';
import { SectionExtractor, type Extractor } from './extract';
import { ListingFilter } from './listings';
import { MarkdownExtractor } from './markdown';
import { readPlainSections } from './plain-text';
import type { readPage } from './web/page';

export interface Markup {
  /** Its LSP language id. */
  readonly id: string;
  /** Other language ids, in lower case. */
  readonly aliases: readonly string[];
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Globs on the base name, which win over extensions. */
  readonly fileNames?: readonly string[];
  /** How "ignore here" is written. */
  readonly comment?: MarkupComment;
  /** Makes the extractor of one document. A reader that is imported here costs nothing until its first use. */
  open(): Extractor | Promise<Extractor>;
}

export interface MarkupComment {
  readonly open: string;
  readonly close?: string;
  /** Where it can stand without changing what is shown. */
  readonly place: 'line end' | 'line above' | 'between tags' | 'between blocks';
}

const HTML_COMMENT: MarkupComment = { open: '<!--', close: '-->', place: 'between tags' };

export const MARKUPS: readonly Markup[] = [
  {
    id: 'markdown',
    aliases: ['md', 'gfm', 'rmd', 'quarto'],
    extensions: ['.md', '.markdown', '.mdown', '.mkd', '.rmd', '.qmd'],
    comment: { ...HTML_COMMENT, place: 'line end' },
    open: () => new ListingFilter(new MarkdownExtractor('markdown'), false),
  },
  {
    id: 'mdx',
    aliases: ['markdown.mdx'],
    extensions: ['.mdx'],
    comment: { open: '{/*', close: '*/}', place: 'line end' },
    open: () => new ListingFilter(new MarkdownExtractor('mdx'), false),
  },
  {
    id: 'plaintext',
    aliases: ['text', 'txt', 'plain', 'mail'],
    extensions: ['.txt', '.text'],
    open: () => new ListingFilter(new SectionExtractor(readPlainSections), true),
  },
  {
    id: 'git-commit',
    aliases: ['gitcommit', 'scminput', 'commit_editmsg'],
    extensions: [],
    fileNames: ['COMMIT_EDITMSG', 'MERGE_MSG', 'TAG_EDITMSG', 'SQUASH_MSG'],
    comment: { open: '#', place: 'line above' },
    open: () => ({ extract: extractCommitMessage }),
  },
  {
    id: 'restructuredtext',
    aliases: ['rst'],
    extensions: ['.rst', '.rest'],
    fileNames: ['*.rst.txt'],
    comment: { open: '..', place: 'between blocks' },
    open: async () => new SectionExtractor((await import('./lightweight/rst')).readRst),
  },
  {
    id: 'asciidoc',
    aliases: ['adoc', 'asciidoctor'],
    extensions: ['.adoc', '.asciidoc'],
    comment: { open: '//', place: 'line above' },
    open: async () => new SectionExtractor((await import('./lightweight/asciidoc')).readAsciiDoc),
  },
  {
    id: 'org',
    aliases: ['orgmode', 'org-mode'],
    extensions: ['.org'],
    comment: { open: '#', place: 'between blocks' },
    open: async () => new SectionExtractor((await import('./lightweight/org')).readOrg),
  },
  {
    id: 'latex',
    aliases: ['tex', 'plaintex'],
    extensions: ['.tex', '.ltx', '.latex'],
    comment: { open: '%', place: 'line above' },
    open: async () => new SectionExtractor((await import('./typesetting/latex')).readLatex),
  },
  {
    id: 'typst',
    aliases: ['typ'],
    extensions: ['.typ'],
    comment: { open: '//', place: 'line above' },
    open: async () => new SectionExtractor((await import('./typesetting/typst')).readTypst),
  },
  {
    id: 'html',
    aliases: ['xhtml', 'mhtml', 'htmldjango', 'django-html', 'jinja-html', 'handlebars'],
    extensions: ['.html', '.htm', '.xhtml', '.html.erb', '.html.j2', '.html.twig', '.hbs'],
    comment: HTML_COMMENT,
    open: async () => new ListingFilter(new (await import('./web/page')).PageExtractor('html'), false),
  },
  ...(['vue', 'svelte', 'astro'] as const).map((id) => ({
    id,
    aliases: [],
    extensions: [`.${id}`],
    comment: HTML_COMMENT,
    open: async () => new (await import('./web/page')).PageExtractor(id),
  })),
];

export function markupOf(language: string): Markup | undefined {
  return MARKUPS.find(({ id }) => id === language);
}

export type PageReader = typeof readPage;

/** For elements within a source file, as JSX has. */
export async function loadPageReader(): Promise<PageReader> {
  return (await import('./web/page')).readPage;
}
