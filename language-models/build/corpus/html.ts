import { Parser } from 'htmlparser2';
import { STAND_IN } from '../../../server/src/core/passage';

const PROSE_BLOCKS = new Set(['p', 'li', 'dd', 'td', 'blockquote', 'h1', 'h2', 'h3', 'h4']);
const OTHER_BLOCKS = new Set(['div', 'ul', 'ol', 'dl', 'dt', 'table', 'tr', 'th', 'pre', 'section', 'hr']);
const INLINE_CODE = new Set(['code', 'tt', 'kbd', 'samp', 'var', 'math']);
const SKIPPED = new Set(['pre', 'script', 'style', 'nav', 'head', 'footer', 'svg', 'sup', 'button']);
const SKIPPED_CLASSES = /\b(headerlink|toctree-wrapper|sphinxsidebar|code-header|toc|mark|footer|related|sidebar)\b/;

/** The text of each paragraph, item, cell and heading. */
export function htmlParagraphs(html: string): string[] {
  const paragraphs: string[] = [];
  const hidden: boolean[] = [];
  let text = '';
  let proseDepth = 0;
  const endParagraph = (tag: string): void => {
    if (!PROSE_BLOCKS.has(tag) && !OTHER_BLOCKS.has(tag)) return;
    if (text.trim() !== '') paragraphs.push(text);
    text = '';
  };
  const visible = (): boolean => proseDepth > 0 && hidden.at(-1) !== true;
  new Parser({
    onopentag(tag, attributes) {
      endParagraph(tag);
      if (PROSE_BLOCKS.has(tag)) proseDepth++;
      if (visible() && INLINE_CODE.has(tag)) text += STAND_IN;
      if (tag === 'br') text += ' ';
      const hides = SKIPPED.has(tag) || INLINE_CODE.has(tag) || SKIPPED_CLASSES.test(attributes.class ?? '');
      hidden.push(hides || hidden.at(-1) === true);
    },
    ontext(content) {
      if (visible()) text += content;
    },
    onclosetag(tag) {
      endParagraph(tag);
      if (PROSE_BLOCKS.has(tag)) proseDepth--;
      hidden.pop();
    },
  }).end(html);
  return paragraphs;
}
