import type { Node, Tree } from 'web-tree-sitter';
import { LineTable } from '../../core/line-table';
import type { Line } from '../../core/lines';
import { lineBreakOf } from '../../core/lines';
import type { Edit, Problem } from '../../core/problem';
import { Fences } from './fences';

const MARKUP_COMMENTS = new Map([
  ['markdown', ['<!--', '-->']],
  ['mdx', ['{/*', '*/}']],
]);
const HASH_LANGUAGES = ['python', 'yaml', 'toml', 'shellscript', 'ecfg', 'git-commit'];
const SLASH_LANGUAGES = ['jsonc', 'javascript', 'typescript', 'typescriptreact', 'c', 'cpp', 'go', 'java', 'rust'];

/** Syntax inside which a new line would change the program. */
const UNBREAKABLE = /string|text_block|^jsx_element$/;
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*[\r\n].*?[\r\n]\1/s;

/** The edit that adds a comment to switch a problem's rule off where it stands; none if the language has no comments. */
export function ignoreHereEdit(text: string, language: string, problem: Problem, tree?: Tree): Edit | undefined {
  const markup = MARKUP_COMMENTS.get(language);
  if (markup) return inMarkup(text, problem, markup);
  if (HASH_LANGUAGES.includes(language)) return inCode(text, problem, '#', tree);
  return SLASH_LANGUAGES.includes(language) ? inCode(text, problem, '//', tree) : undefined;
}

/** A comment on a line of its own would split a paragraph, list or table, so it goes at the end of the line. */
function inMarkup(text: string, problem: Problem, [open, close]: readonly string[]): Edit {
  const { rule, start } = problem;
  if (start < (FRONT_MATTER.exec(text)?.[0].length ?? 0)) return inCode(text, problem, '#', undefined);
  const lines = new LineTable(text);
  const { line } = lines.positionAt(start);
  const fence = new Fences(lines).around(line);
  if (fence) return lineAbove(text, lines.get(fence.firstLine), `${open} emend-disable-next-line ${rule} ${close}`);
  // A hard break, and a table row's last bar, have to stay last.
  const content = lines.get(line).text.trimEnd();
  const end = lines.get(line).start + (/[\\|]$/.test(content) ? content.slice(0, -1).trimEnd() : content).length;
  return { start: end, end, text: ` ${open} emend-disable-line ${rule} ${close}` };
}

function inCode(text: string, { rule, start }: Problem, opener: string, tree: Tree | undefined): Edit {
  const lines = new LineTable(text);
  const { line } = lines.positionAt(start);
  const continues = (number: number): boolean =>
    lines.get(number - 1).text.endsWith('\\') || isInsideUnbreakable(tree, lines.get(number).start);
  let first = line;
  while (first > 1 && continues(first)) first--;
  if (first === line) return lineAbove(text, lines.get(line), `${opener} emend-disable-next-line ${rule}`);

  let last = line;
  while (last < lines.count && continues(last + 1)) last++;
  const opening = lineAbove(text, lines.get(first), `${opener} emend-disable ${rule}`);
  const closing = `${lineBreakOf(text)}${indentOf(lines.get(first))}${opener} emend-enable ${rule}`;
  const { end } = lines.get(last);
  return { start: opening.start, end, text: opening.text + text.slice(opening.start, end) + closing };
}

function isInsideUnbreakable(tree: Tree | undefined, offset: number): boolean {
  for (let node: Node | null | undefined = tree?.rootNode.descendantForIndex(offset); node; node = node.parent) {
    if (node.startIndex < offset && offset < node.endIndex && UNBREAKABLE.test(node.type)) return true;
  }
  return false;
}

function lineAbove(text: string, line: Line, content: string): Edit {
  return { start: line.start, end: line.start, text: indentOf(line) + content + lineBreakOf(text) };
}

/** With the quote marks before a fence. */
function indentOf({ text }: Line): string {
  return /^[ \t]*(?:>[ \t>]*(?=[`~]))?/.exec(text)![0];
}
