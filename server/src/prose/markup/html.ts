import { asBreak, asCharacter, asMarkup, asStandIn, STAND_IN, wordSet } from '../../core';

/** Their content is read as part of the sentence round them. */
const INLINE = wordSet('a abbr b big cite del dfn em font i ins link mark q s small span strike strong u wbr');
const BLOCK = wordSet(`
  article aside blockquote br caption center dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr
  li nav ol p para picture remarks returns section summary table tbody td tfoot th thead tr ul`);

const HIDDEN = /<!--[^]*?(?:-->|$)|<(pre|script|style|svg|textarea)\b[^]*?(?:<\/\1>|$)/gi;
const LITERAL = /<(code|kbd|samp|var|tt|c|sub|sup|math)(?:\s[^<>]{0,200})?>[^]{0,500}?<\/\1>/gi;
/** Attributes may hold `>` inside quotes or a JSX expression. */
export const TAG = /<[/!?]?([A-Za-z][\w.:-]*)(?:\s(?:"[^"]{0,4000}"|'[^'\n]{0,400}'|=>|[^<>"]){0,2000}?)?\/?>/;
const TAGS = new RegExp(TAG, 'g');
const ENTITY = /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|([A-Za-z]\w{1,30}));/g;

/** Any other name stands for a symbol or an accented letter, and its word is not spelt. */
const NAMED_ENTITIES = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”' },
    ...{ nbsp: '\u00A0', ensp: '\u2002', emsp: '\u2003', thinsp: '\u2009', shy: '\u00AD' },
    ...{ ndash: '–', mdash: '—', hellip: '…' },
  }),
);

export function maskHtml(text: string): string {
  if (!/[<&]/.test(text)) return text;
  return maskEntities(text.replace(HIDDEN, asBreak).replace(LITERAL, asStandIn).replace(TAGS, maskTag));
}

export function maskEntities(text: string): string {
  return text.replace(ENTITY, maskEntity);
}

function maskTag(tag: string, name: string): string {
  const lower = name.toLowerCase();
  if (INLINE.has(lower)) return asMarkup(tag);
  // Anything else may be a placeholder, as in "git add <file>".
  return BLOCK.has(lower) ? asBreak(tag) : asStandIn(tag);
}

function maskEntity(entity: string, decimal?: string, hexadecimal?: string, name?: string): string {
  if (name !== undefined) return asCharacter(entity, NAMED_ENTITIES.get(name) ?? STAND_IN);
  const code = Number(decimal ?? `0x${hexadecimal}`);
  return asCharacter(entity, code >= 0x20 && code < 0x2028 ? String.fromCharCode(code) : STAND_IN);
}
