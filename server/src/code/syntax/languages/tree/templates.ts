/** A template literal that has lost a backtick takes the code up to the next one for its text, and so on to the end. */
import { linesOf, type Line, type Fix, type Problem } from '../../../../core';
import { insertion, tokenize, type SyntaxLanguage } from '../../language';
import { JUNK } from '../../lex/tokens';

/** Each costs a parse. */
const MAX_FIXES_TRIED = 16;
/** For the end of a template that is meant to span lines. */
const MAX_LINES = 40;

const BACKTICK = /(?<!\\)`/g;
const BEFORE_VALUE = /(?:[=(,:?[]|\breturn|=>)\s*(?=[^\s=>])/g;

/** The fixes are yet to be verified. */
export function templateProblem(text: string, language: Pick<SyntaxLanguage, 'scan'>): Problem | undefined {
  if (!text.includes('`') || !endsInTemplate(text, language)) return undefined;
  const lines = [...linesOf(text)];
  const odd = lines.filter(
    (line) => (line.text.match(BACKTICK)?.length ?? 0) % 2 === 1 && !/^\s*(?:\/[/*]|\*)/.test(line.text),
  );
  // A template that spans lines mostly opens at the end of one, and closes at the start of another.
  const isLone = (line: Line): boolean => !/^\s*`|`\\?\s*$/.test(line.text) || /\w.*[^\s=(,]`$/.test(line.text);
  const suspects = [...odd.filter(isLone), ...odd.filter((line) => !isLone(line)).reverse()];
  const fixes = suspects
    .flatMap((line) => fixesOn(line, lines.slice(lines.indexOf(line) + 1, lines.indexOf(line) + MAX_LINES)))
    .slice(0, MAX_FIXES_TRIED);
  if (fixes.length === 0) return undefined;
  const start = suspects[0].start + suspects[0].text.lastIndexOf('`');
  const message = 'The template has only one of its backticks.';
  return {
    rule: 'syntax/literal',
    category: 'syntax',
    message,
    start,
    end: start + 1,
    fixes,
    certainAt: suspects[0].next + 1,
  };
}

function endsInTemplate(text: string, language: Pick<SyntaxLanguage, 'scan'>): boolean {
  const { symbols, starts, length } = tokenize(language, text);
  return symbols.subarray(0, length).some((symbol, index) => symbol === JUNK && '`}'.includes(text[starts[index]]));
}

function fixesOn(line: Line, below: readonly Line[]): Fix[] {
  const at = line.text.lastIndexOf('`');
  const fix =
    (title: string) =>
    (offset: number): Fix => ({ title, safe: false, edits: [insertion(offset, '`')] });
  const close = fix('Close the template');
  const isClosing =
    /^\s*[,;)\]}]*\s*$/.test(line.text.slice(at + 1)) && !/[=(,:?[]\s*$|return\s*$/.test(line.text.slice(0, at));
  const starts = isClosing ? [...line.text.slice(0, at).matchAll(BEFORE_VALUE)] : [];
  const openings = starts.slice(0, 3).map(({ 0: before, index }) => line.start + index + before.length);
  const lastLine = below.find((each) => /[;)]\s*$/.test(each.text) && each.text.search(/\S/) <= line.text.search(/\S/));
  const closings = [
    ...(line.text.slice(at + 1).trim() && !isClosing ? endings(line, at + 1) : []),
    ...(lastLine ? endings(lastLine, 0) : []),
  ];
  return [...openings.map(fix('Open the template')), ...closings.map(close)];
}

/** Before the marks that end the line, or before fewer of them; else before a comma. A substitution's brace stays. */
function endings({ start, text }: Line, from: number): number[] {
  const end = text.trimEnd().length;
  const first = from + text.slice(from, end).search(/[,;)\]]*(?: \{)?$|(?<!\$\{[^}]*)\s*\}[,;)\]}>\s/]*$/);
  const commas = [...text.slice(from).matchAll(/, /g)].map(({ index }) => from + index).reverse();
  const places = Array.from({ length: end - first + 1 }, (_, at) => first + at);
  return [...new Set([...places.slice(0, 4), ...commas.slice(0, 2)])].map((at) => start + at);
}
