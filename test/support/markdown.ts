import GithubSlugger from 'github-slugger';
import { DomUtils, parseDocument } from 'htmlparser2';
import MarkdownIt from 'markdown-it';

// Not Emend's own parser and slugs, so that a fault in those cannot hide one in the docs.
const markdown = new MarkdownIt({ html: true });

export function elementsOf(text: string) {
  return DomUtils.findAll(() => true, parseDocument(markdown.render(text)).children);
}

/** Where its links and images lead. */
export function targetsOf(text: string) {
  return elementsOf(text).flatMap(({ attribs }) => attribs.href ?? attribs.src ?? []);
}

/** What may follow a `#` in a link to it, on GitHub. */
export function anchorsOf(text: string) {
  const slugger = new GithubSlugger();
  return elementsOf(text).flatMap((element) => {
    const slugs = /^h[1-6]$/.test(element.name) ? [slugger.slug(DomUtils.textContent(element))] : [];
    return slugs.concat(element.attribs.id ?? [], element.attribs.name ?? []);
  });
}
