/** The markup and code that people write inside a line of plain text or of a comment. */
import { anyOf, asCharacter, asMarkup, asStandIn } from '../../core';
import { withCodeOnsets } from './code-onsets';
import { maskHtml } from './html';

/** Backticks, with the role before or the link mark after that reStructuredText adds, and GNU's `this'. */
const CODE_SPAN = /(?::[\w:-]{1,30}:)?(?:``[^`][^]{0,300}?``|`[^`\s']{1,60}'(?![\w`])|`[^`]{1,300}`_{0,2})/g;
const LINK = /(\[)([^[\]]{1,200})(\]\([^\s()]{1,500}\))/g;
/** Template tags, inline documentation tags, format fields and mathematics. */
const FIELD = /[$#]?\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}|\$(?![\s\d])[^$\n]{1,200}(?<!\s)\$/g;
const EMPHASIS = /(?<![\w*])(\*{1,2})(\p{L}[^*]{0,200}?[\p{L}.:!?])\1(?![\w*])/gu;
/** Anchors and cross-references, as wikis and AsciiDoc write them. */
const ANCHOR =
  /\[\[[^[\]\r\n]{1,200}\]\]|<<[\w#][^<>\r\n]{0,200}>>|\[#[\w-]{1,100}\]|\b(?:xref|link|anchor):\S{1,200}/g;
/** A character or an escape that opens a compound, as in "'\n'-separated". The word after it is prose. */
export const COMPOUND_LITERAL = /(?:(["'])(?![A-Za-z]+\1)\S{1,8}?\1|\\[nrt0])(?=-[A-Za-z]{2})/;
const COMPOUND_LITERALS = new RegExp(COMPOUND_LITERAL, 'g');

export function maskInline(text: string): string {
  const masked = text
    .replace(CODE_SPAN, asStandIn)
    .replace(COMPOUND_LITERALS, asStandIn)
    .replace(ANCHOR, asStandIn)
    .replace(FIELD, asStandIn)
    .replace(LINK, (_, open: string, label: string, close: string) => asMarkup(open) + label + asMarkup(close))
    .replace(EMPHASIS, (whole, marks: string, inner: string) =>
      // Documentation puts the names of parameters in italics.
      marks === '*' && !/\s/.test(inner) ? asStandIn(whole) : asMarkup(marks) + inner + asMarkup(marks),
    )
    .replace(/(?<=\S)::(?=\s*$)/g, (colons) => asCharacter(colons, ':'));
  return withCodeOnsets(maskHtml(masked), text);
}

/** Prose is rarely told by less, and the patterns below stay away from long input. */
const SAMPLE_LENGTH = 300;

const STATEMENT = anyOf([
  /^[\w.$*&>[\]'", -]{1,60}?(?<!\w \w+ \w+ ?)\s*(?:[-+*/|&:]?=|=>)(?!=)\s*\S/, // an assignment
  /^(?:(?:await|return|new|throw|raise|yield|defer) )?[\w.$:>!-]+\((?:.*\)[;,.]?|.*[,{([]|)$/, // a call
  /^(?:if|for|while|switch|catch|else if) ?\(.*[){;&|]$|\{$|^[})\]]+[;,]?(?: else\b.*)?$|[)\]];$/,
  /^(?:def|class|fn|func|function) \w+ ?[(:<]|^(?:const|let|var) [\w{[].*[=;]|^(?:return|break|continue)\b.{0,30};$/,
  /^import [\w.]+(?: as \w+)?;?$|^from [\w.]+ import |^(?:import|export) .*['"];?$|^use \w+::|^package [\w.]+;?$/,
  /^#(?:!|\[|\s*(?:include|define|ifn?def|if|endif|else|pragma|undef)\b)|^@\w+[.(]|^["'][\w.-]+["']\s*:/,
  /^(?:sudo|npm|npx|yarn|pip3?|cargo|apt(?:-get)?|brew|git|cd|mkdir|docker|curl) [^,]*(?:\s-|[/_=])[^,]*[^.,:]$/,
  /^(?:end|fi|done|esac|else|do|begin|then|end(?:if|for|while|function|def))[;:]?$|^@@?\w+ ?=|\bdo(?: \|[\w, ]+\|)?(?<=[^a-z ]\w* do|\|)$/,
  /^(?:def(?:p|module)? [\w.]+[?!]?(?: do)?|(?:class|module) [A-Z][\w:]*(?: < [\w:]+)?)$/,
  /^\[[a-z]+[,=#%].*\]$/, // AsciiDoc's attributes
  /^(?:(?:const|static|struct|unsigned) )*(?:[A-Z]\w*|\w+(?:::\w+)+|\w+_t|int|char|bool)(?:<.*>)?[*&]* [*&]*\w+;$/, // a declaration
  /\) ?(?:const|override|noexcept|[A-Z_]{4,})?(?:;| ?\{.*\};?| (?:&&|\|\|))$|\};$|^assert\b.*(?:[=!]=|\w\(| is )/,
  /^(?:SELECT .* FROM|INSERT INTO|CREATE (?:TABLE|INDEX)) |^at \S+ \(|^File ".*", line \d/,
]);
const RUN_OF_WORDS = /(?:^| )(?:[A-Za-z']+,? ){5}/;
const SYMBOLS = /[=;{}[\]<>|&\\_*+^~$#@%()/]/g;
/** The share of symbols above which a line without a run of words is code, a table or a drawing. */
const SYMBOL_SHARE = 0.2;

export function looksLikeCode(line: string): boolean {
  const sample = line.trim().slice(0, SAMPLE_LENGTH).replace(CODE_SPAN, 'code');
  const symbols = sample.match(SYMBOLS)?.length ?? 0;
  if (RUN_OF_WORDS.test(sample.replace(/"[^"]*"|(?<!\w)'[^']*'|(?:\/\/|#) .*/g, ''))) return false;
  return (
    STATEMENT.test(sample.replace(/(?<=;) +(?:\/[/*]|#).*/, '')) ||
    (symbols > 3 && symbols > SYMBOL_SHARE * sample.length)
  );
}
