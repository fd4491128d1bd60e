/** How HTML's elements, and components named like them, take part in the text round them. */
import { type PassageKind, wordSet } from '../../../core';

export type Attributes = Readonly<Record<string, string>>;

/** The kind of passage that each block holds. Any other element may stand within a sentence. */
export const BLOCKS: ReadonlyMap<string, PassageKind> = new Map(
  Object.entries({
    paragraph: 'p blockquote body main article section aside',
    heading: 'h1 h2 h3 h4 h5 h6 title caption figcaption legend summary',
    item: 'li dd',
    cell: `address br button center details dialog div dl dt fieldset figure footer form head header hr html label menu
      nav noscript ol optgroup option select slot table tbody td template tfoot th thead tr ul
      pre script style textarea xmp`,
  }).flatMap(([kind, names]) => [...wordSet(names)].map((name) => [name, kind as PassageKind] as const)),
);

/** They may start or end in the middle of a word. */
export const WITHIN_WORDS = wordSet('a abbr b big del em font i ins mark s small strong u wbr');

export const PROSE_ATTRIBUTES = wordSet('alt title placeholder label aria-label aria-description');

const LITERAL_NAME =
  /^(?:pre|script|style|textarea|xmp|svg|math|kbd|samp|var|tt|sub|sup|i18n|prism)$|(?:^|-)code|syntax|katex|mermaid|icon$/;
const LITERAL_CLASS =
  /(?:^|\s)(?:notranslate|highlight|sourceCode|code|literal|math|katex|MathJax|mermaid|sig|headerlink|material-(?:icons|symbols)\S*)(?!\S)/;

/** Whether what an element holds is code, a formula or a picture. `name` is in lower case. */
export function isLiteral(name: string, attributes: Attributes): boolean {
  if (name === 'html' || name === 'body') return false;
  if (name === 'template') return (attributes.lang ?? 'html') !== 'html';
  return LITERAL_NAME.test(name) || attributes.translate === 'no' || LITERAL_CLASS.test(attributes.class ?? '');
}

/** The language that highlighters read from an element round a listing. */
export function languageOf(attributes: Attributes): string | undefined {
  const inClass = /(?:^|\s)(?:language-|lang-|highlight-|src-|sourceCode )([\w+#-]+)/.exec(attributes.class ?? '');
  return inClass?.[1] ?? attributes['data-lang'] ?? attributes['data-language'];
}
