/** The syntax that Markdown has in practice, beyond CommonMark. */
import {
  Strikethrough,
  Table,
  TaskList,
  parser,
  type BlockContext,
  type BlockParser,
  type InlineParser,
  type Line,
  type MarkdownConfig,
  type MarkdownParser,
} from '@lezer/markdown';
import { LIMITS } from '../../core';
import { TAG } from './html';
import { COMPOUND_LITERAL } from './plain-inline';

const CONTAINER_INDENT = 4;

/** A block that is not prose. It starts at a line that matches `opening`, and runs while `continues` says so. */
function opaqueBlock(name: string, opening: RegExp, continues: (line: string, first: boolean) => boolean): BlockParser {
  const starts = (line: Line): boolean => opening.test(line.text.slice(line.pos));
  return {
    name,
    before: 'LinkReference',
    endLeaf: (_, line) => starts(line),
    parse(context, line) {
      if (line.indent >= line.baseIndent + CONTAINER_INDENT || !starts(line)) return false;
      const start = context.lineStart + line.pos;
      for (let first = true, more = true; more; first = false) {
        more = continues(line.text.slice(line.pos), first);
        more = context.nextLine() && more && line.pos < line.text.length;
      }
      context.addElement(context.elt('OpaqueBlock', start, context.prevLineEnd()));
      return true;
    },
  };
}

/** A comment that its first line does not close. Blank lines and fences do not end it. */
function commentBlock(opening: string, closing: string): BlockParser {
  const starts = ({ text, pos }: Line): boolean =>
    text.slice(pos).replace(/^\{ +/, '{').startsWith(opening) && !text.includes(closing, pos);
  return {
    name: `Comment${opening}`,
    before: 'LinkReference',
    endLeaf: (_, line) => starts(line),
    parse(context, line) {
      if (!starts(line)) return false;
      const start = context.lineStart + line.pos;
      for (let isOpen = true; isOpen;) {
        isOpen = !line.text.includes(closing);
        if (!context.nextLine()) break;
      }
      context.addElement(context.elt('OpaqueBlock', start, context.prevLineEnd()));
      return true;
    },
  };
}

/** A footnote, an admonition or a tab: its body is indented, and would otherwise be taken for code. */
const indentedContainer: BlockParser = {
  name: 'IndentedContainer',
  before: 'LinkReference',
  endLeaf: (_, line) => containerMark(line) !== undefined,
  parse(context, line) {
    const mark = containerMark(line);
    if (mark === undefined) return false;
    context.startComposite('IndentedContainer', line.pos);
    line.moveBase(line.pos + mark.length);
    return null;
  },
};

function containerMark(line: Line): string | undefined {
  if (line.indent >= line.baseIndent + CONTAINER_INDENT) return undefined;
  return /^(?:\[\^[^\]\s]{1,100}\]:\s*|(?:!!!|\?\?\?\+?|===) +[\w"].*)/.exec(line.text.slice(line.pos))?.[0];
}

function continuesContainer(_: BlockContext, line: Line): boolean {
  if (line.next !== -1 && line.indent < line.baseIndent + CONTAINER_INDENT) return false;
  line.moveBaseColumn(line.baseIndent + CONTAINER_INDENT);
  return true;
}

const depthLimit: BlockParser = {
  name: 'TooDeep',
  before: 'IndentedContainer',
  parse(context, line) {
    if (context.depth <= LIMITS.blockDepth + 1) return false;
    context.addElement(context.elt('TooDeep', context.lineStart + line.pos, context.lineStart + line.text.length));
    context.nextLine();
    return true;
  },
};

const markLimit: InlineParser = {
  name: 'TooManyMarks',
  before: 'Escape',
  parse(context, _, at) {
    if (at > context.offset || context.text.length <= LIMITS.inlineMarks) return -1;
    if (context.text.replace(/[^[\]*_`<~${]+/g, '').length <= LIMITS.inlineMarks) return -1;
    return context.addElement(context.elt('TooManyMarks', at, context.end));
  },
};

/** An inline node for what `pattern` matches at the character `first`. */
function inline(node: string, first: string, pattern: RegExp): InlineParser {
  const sticky = new RegExp(pattern, 'y');
  const code = first.charCodeAt(0);
  return {
    name: node + first,
    before: 'Escape',
    parse(context, next, at) {
      if (next !== code) return -1;
      sticky.lastIndex = at - context.offset;
      return sticky.test(context.text)
        ? context.addElement(context.elt(node, at, context.offset + sticky.lastIndex))
        : -1;
    },
  };
}

const EXTENSIONS: MarkdownConfig = {
  defineNodes: [
    { name: 'IndentedContainer', block: true, composite: continuesContainer },
    { name: 'OpaqueBlock', block: true },
    { name: 'TooDeep', block: true },
    'TooManyMarks',
    'Opaque',
    'Invisible',
    'Spaces',
  ],
  parseBlock: [
    indentedContainer,
    depthLimit,
    opaqueBlock('Math', /^\$\$(?!.*\$\$\s*\S)/, (line, first) => !line.includes('$$', first ? 2 : 0)),
    opaqueBlock('Directive', /^(?::::|\{%.*%\}\s*$|\{\{[<%].*[>%]\}\}\s*$|\[!\w+\][+-]?\s*$)/, () => false),
  ],
  parseInline: [
    markLimit,
    inline('Opaque', '$', /\$\$[^$]{1,2000}\$\$|\$(?![\s$])[^$]{1,500}(?<![\s\\])\$(?!\d)/),
    inline('Opaque', '\\', /\\\([^]{1,500}?\\\)/),
    inline('Invisible', '{', /\{:? ?[#.][\w-][^{}\n]{0,200}\}/),
    inline('Opaque', '{', /\{(?:[^{}`]|\{[^{}]{0,500}\}){0,500}\}/),
    inline('Invisible', '[', /\[\^[^\]\s]{1,100}\]/),
    inline('Opaque', 'h', /(?<!\w)https?:\/\/(?:[^\s<>()[\]]|\([^\s()]*\))*[\w/=#-]/),
    ...["'", '"', '\\'].map((first) => inline('Opaque', first, COMPOUND_LITERAL)),
    // At each space, the parser would scan the rest of the run for a hard break.
    inline('Spaces', ' ', / {8,}/),
    inline('HTMLTag', '<', TAG),
  ],
};

const MDX: MarkdownConfig = {
  remove: ['IndentedCode', 'HTMLBlock'],
  parseBlock: [
    { ...opaqueBlock('Module', /^(?:import|export)\s/, () => true), endLeaf: undefined },
    commentBlock('{/*', '*/'),
    commentBlock('<!--', '-->'),
    opaqueBlock('Component', /^<\/?[A-Za-z][^>]*(?:>\s*)?$/, (line) => !/(?<!=)>\s*$/.test(line)),
  ],
};

export type MarkdownFlavour = 'markdown' | 'mdx';

const parsers: Partial<Record<MarkdownFlavour, MarkdownParser>> = {};

export function markdownParser(flavour: MarkdownFlavour): MarkdownParser {
  return (parsers[flavour] ??= parser.configure([
    Table,
    TaskList,
    Strikethrough,
    EXTENSIONS,
    flavour === 'mdx' ? MDX : [],
  ]));
}
