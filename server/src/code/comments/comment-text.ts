/** Masks what is not prose in a comment or a docstring. What is left reads as plain text. */
import { anyOf, linesOf, type Line, BREAK, asStandIn } from '../../core';
import { maskOwnMarkup } from './own-markup';
import type { Region } from './regions';

/** Lines for tools, and legal lines that are nobody's to correct. */
const DIRECTIVE = anyOf([
  /^(?:!|-\*-|<reference |#? ?(?:end)?region\b|# ?source\w*URL|\+build\b|line \S+:\d|export \w+$|sys(?:nb)?\s+\w+\()/,
  /^(?:eslint|prettier|biome|istanbul|[cv]8|jshint|tslint|deno|emend|clang|shellcheck)\b(?! (?:is|has|does)\b)/,
  /^(?:nolint|NOLINT|noqa|(?:type|pylint|pyright|mypy|ruff|flake8|fmt|isort|pragma|go|lint):)/,
  /^(?:cspell|cSpell|spell-checker|vim?|yaml-language-server):/,
  /^[a-z][\w.-]*(?:-|: ?)(?:ignore|disable|enable|suppress)(?:$|[-:=[(])|^[a-z][\w.-]*:(?:ignore|disable|enable|suppress)\b/,
  /^(?:codespell|typos|spellchecker|ltex|LTeX|rubocop|swiftlint|checkov|tfsec|trivy|renovate|doctest|skipcq|IWYU pragma):/,
  /^(?:nosec|nosemgrep|NOSONAR|NOPMD|noinspection|cppcheck-|coverity\[|[LG]COVR?_EXCL|hadolint|yamllint|LocalWords:)/,
  /^(?:(?:style|ox|markdown|text)lint-|dprint-|\$Flow|\$Expect|webpack[A-Z]|\+\w+[:=]|cgo |#cgo )/,
  // What a test or an example expects a program to say.
  /^(?:=>|->|>(?= \[\d)|~[\^|v]* ?[A-Z]{4}|want ["`]|expected-(?:error|warning|note)|(?:RUN|CHECK(?:-[A-Z]+)?):|ERROR ")/,
  /^(?:[Pp]rints|[Oo]utputs|[Ll]ogs|[Ee]xpected(?: output)?|stdout|stderr): /,
  /^(?:globals? [\w$, :]+$|SPDX-|Copyright\b|\([Cc]\) |©|(?:Authors?|Maintainers?):)/,
]);

const NAMING_TAGS = 't?param(?:\\[[a-z, ]+\\])?|arg|argument|prop|property|template|typeParam|retval';
const PROSE_TAGS =
  'returns?|yields?|brief|details|note|warning|deprecated|remarks?|desc|description|summary|todo|pre|post|' +
  'apiNote|implNote|implSpec|file|fileoverview';

/** What stands before the prose of a tagged line. A line with any other tag holds none. */
const TAG_HEAD = anyOf([
  new RegExp(String.raw`^[@\\](?:${NAMING_TAGS})\s+(?:\{.*\}\s+|\{.*\}$)?(?:\[[^\]]*\]|\S+)?(?:\s+-)?`),
  new RegExp(String.raw`^[@\\](?:${PROSE_TAGS})\b(?:\s+\{[^@].*?\}+)?(?:\s+-)?`),
  /^[@\\](?:throws?|exception)\s+(?:\{.*?\}+|\S+)(?:\s+-)?/,
  /^:(?:param|arg|key|keyword|[ic]?var|raises?|returns?|yields?)\b[^:]*:/,
  /^(?:TODO|FIXME|XXX|HACK|NOTE|BUG|SAFETY|NB)\b(?:\([^)]*\))?:?/,
  /^(?:[-*] )?\*{0,2}[a-z_][\w.]*(?: \([^)]*\):|:| +--?)(?= |$)/, // "name (type): text" and "name -- text"
]);
const TAG = /^[@\\][a-zA-Z]|^:\w[^:`]*:(?!`)/;
/** NumPy's "name : type", and a setting that is commented out. */
const NAME_AND_VALUE = /^[\w*, ]+ : |^(?:- )?[a-z_][\w.-]*: \S+$/;
/** A test compares all that follows in the comment with what an example prints. */
const EXPECTED_OUTPUT = /^(?:(?:[Uu]nordered |[Ee]xpected |Example |Sample )?[Oo]utput|[Pp]rints):/;
/** A second comment on the line, as in "why  # noqa: E501". */
const TRAILING_COMMENT = /\s(?:#|\/\/) ?(?=\S)/g;
const DIRECTIVE_LENGTH = 80;
const CODE_TAG = /^[@\\](?:example|code|verbatim|dot)\b/;
/** A line indented further than this from the paragraph above is an example, not a list. */
const LIST_INDENT = 2;

export function maskComment(region: Region): string {
  const text = maskOwnMarkup(withoutMarks(region), region.delimiter, 'markup', 'word');
  const lines = [...linesOf(text)];
  const indents = indentsOf(lines, region);
  let inTaggedCode = false;
  let inOutput = false;
  let exampleIndent = Infinity;
  let proseIndent = indents[0];
  const masked = lines.map((line, index) => {
    const content = line.text.trim();
    if (TAG.test(content)) inTaggedCode = CODE_TAG.test(content);
    inOutput ||= region.kind === 'comment' && EXPECTED_OUTPUT.test(content);
    const isExample = indents[index] > exampleIndent;
    if (content && !isExample) proseIndent = indents[index];
    if (!content || (!isExample && region.kind === 'comment' && content.endsWith(':'))) {
      exampleIndent = proseIndent + LIST_INDENT;
    } else if (!isExample) {
      exampleIndent = Infinity;
    }
    const shown =
      inTaggedCode || inOutput || isExample
        ? ''
        : blank(line.text.slice(0, line.text.search(/\S|$/))) + maskLine(content);
    return shown.padEnd(line.text.length) + text.slice(line.end, line.next);
  });
  if (region.opensWithName) {
    const first = lines.findIndex((line) => /\w/.test(line.text));
    masked[first] = masked[first].replace(/(?<=^ *)\w+/, asStandIn);
  }
  return maskOwnMarkup(masked.join(''), region.delimiter, 'break');
}

/** The first line starts at its opening marks, wherever they stand, so it takes its place from the lines below. */
function indentsOf(lines: readonly Line[], { text, delimiter }: Region): number[] {
  const indents = lines.map((line) => line.text.replaceAll('\t', '    ').search(/\S/));
  const rest = indents.slice(1);
  if (delimiter.kind !== 'line') {
    return [rest.reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity), ...rest];
  }
  return [indents[0] + (/[\r\n]([ \t]*)\S/.exec(text)?.[1].length ?? 0), ...rest];
}

function withoutMarks({ kind, delimiter, text, open, close }: Region): string {
  const inner = blank(open) + text.slice(open.length, text.length - close.length);
  if (kind === 'docstring') {
    return inner.replace(/\\(?:[ntr](?!["']?-\p{L})|$)/gmu, (escape) => BREAK.repeat(escape.length));
  }
  if (delimiter.kind === 'block') return inner.replace(/(?<=[\r\n])[ \t]*\*+(?=\s|$)/g, blank);
  return inner.replace(/(?<=[\r\n])([ \t]*)(.*)/g, (_, indent: string, comment: string) => {
    return blank(indent + open).slice(0, indent.length + comment.length) + comment.slice(open.length);
  });
}

function maskLine(line: string): string {
  const directive = [...line.matchAll(TRAILING_COMMENT)].find(({ index, 0: marks }) =>
    DIRECTIVE.test(line.slice(index + marks.length, index + DIRECTIVE_LENGTH)),
  );
  const content = line.slice(0, directive?.index);
  if (DIRECTIVE.test(content) || NAME_AND_VALUE.test(content)) return '';
  const head = TAG_HEAD.exec(content)?.[0];
  if (head) return BREAK.padEnd(head.length) + content.slice(head.length);
  return TAG.test(content) ? '' : content;
}

function blank(source: string): string {
  return ' '.repeat(source.length);
}
