/** Masks the code that templates hold among their tags, so that what is left parses as HTML. */
import { anyOf, LIMITS, asBreak, asStandIn, MARKUP } from '../../../core';
import { nextMatch } from '../scanning';

/** No template looks inside these. */
const RAW = /<!--[^]*?(?:-->|$)|<(script|style)\b(?![^<>]{0,500}\/>)[^]*?(?:<\/\1|$)/;
const SERVER_TAG = anyOf(
  [
    RAW,
    /\{\{(?:(?!\{\{)[^]){0,4000}?\}\}+|\{%(?:(?!\{%)[^]){0,4000}?%\}/,
    /\{#(?:(?!\{#)[^]){0,4000}?#\}|<%[^]*?(?:%>|$)|<\?(?:php|=)[^]*?(?:\?>|$)/,
  ],
  'g',
);
/** A tag that only steers the template prints nothing, and what it sets apart may never be shown together. */
const STEERS =
  /^(?:\{[%#:/]|\{@(?:const|debug)|<%(?![=-])|<\?php|\{\{[-~]? ?(?:[#/!^]|(?:if|else|end|range|with|define|block)\b))/;
const EXPRESSION = anyOf([RAW, /\{/], 'g');
const CODE_TOKEN =
  /[{}]|"(?:[^"\\\r\n]|\\.){0,1000}"|'(?:[^'\\\r\n]|\\.){0,1000}'|`(?:[^`\\]|\\[^]){0,10000}`|\/\*[^]*?(?:\*\/|$)|(?<=\s)\/\/.*|<(?<=(?:[({?:,&|]|=>|\breturn)\s{0,200}<)(?=[A-Za-z>])/g;
const TAG_TOKEN = /\{|<\/?(?:[A-Za-z]\w*|(?=>))|(?<==)"[^"]{0,4000}"|\/?>/g;
const VOID_TAG = /^<(?:br|hr|img|input|link|meta|source|wbr)$/;

/** The tags of Vue, Handlebars, Jinja, Liquid, ERB, PHP and their like. */
export function maskDoubleBraces(text: string): string {
  return text.replace(SERVER_TAG, (tag) => (/^<[!s]/.test(tag) ? tag : maskTag(tag)));
}

/** The expressions of Svelte, Astro and JSX. Elements within them stay as they are. */
export function maskSingleBraces(text: string): string {
  const masker = new BraceMasker(text);
  while (masker.at < text.length) {
    const { start, end, text: found } = nextMatch(EXPRESSION, text, masker.at);
    masker.copyTo(found === '{' ? start : end);
    if (found === '{') masker.maskExpression(0);
  }
  return masker.masked;
}

function maskTag(tag: string): string {
  if (/^\{\s*(["'`]) \1\s*\}$/.test(tag)) return ' '.padEnd(tag.length, MARKUP);
  return STEERS.test(tag) ? asBreak(tag) : asStandIn(tag);
}

class BraceMasker {
  masked = '';
  at = 0;

  constructor(private readonly text: string) {}

  copyTo(end: number, mask = (source: string) => source): void {
    this.masked += mask(this.text.slice(this.at, end));
    this.at = end;
  }

  maskExpression(depth: number, isInTag = false): void {
    const { text } = this;
    const opening = this.at;
    let end = opening;
    for (let braces = 0; end < text.length;) {
      const token = nextMatch(CODE_TOKEN, text, end);
      end = token.end;
      if (token.text === '{') braces++;
      else if (token.text === '}' && --braces === 0) break;
      else if (token.text === '<' && depth < LIMITS.blockDepth) {
        const { masked, at } = this;
        this.copyTo(token.start, asBreak);
        this.copyElement(depth + 1);
        end = this.at;
        // An element in an attribute would end the tag round it.
        if (isInTag) [this.masked, this.at] = [masked, at];
      }
    }
    this.copyTo(end, this.at === opening ? maskTag : asBreak);
  }

  /** From its opening tag through its closing one. */
  private copyElement(depth: number): void {
    const { text } = this;
    let open = 0;
    let tag = '';
    while (this.at < text.length) {
      const token = nextMatch(TAG_TOKEN, text, this.at);
      this.copyTo(token.text === '{' ? token.start : token.end);
      if (token.text === '{') this.maskExpression(depth, tag !== '');
      else if (token.text[0] === '<') tag = token.text;
      else if (tag !== '' && token.text.endsWith('>')) {
        if (tag[1] === '/') open--;
        else if (token.text === '>' && !VOID_TAG.test(tag)) open++;
        if (open <= 0) return;
        tag = '';
      }
    }
  }
}
