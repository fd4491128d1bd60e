import {
  applyEdits,
  editBetween,
  lineFrom,
  linesOf,
  lineStartAt,
  type Line,
  append,
  byPlace,
  shiftSpan,
  type Edit,
  type Span,
  countBefore,
} from '../../core';

const MARKDOWN = new Set(['markdown', 'mdx']);
const PLAIN_TEXT = new Set(['plaintext', 'restructuredtext', 'asciidoc', 'org']);

/** Markdown's and AsciiDoc's marks, also inside a quote or an item, and HTML's. */
const HEADING_MARK = /^(?:[ \t>]|[-*+] )*(?:#{1,6}|={1,6})[ \t]+|^.{0,200}?<h[1-6]\b[^>]{0,200}>/i;
const ORG_HEADING_MARK = /^\*+ +(?:[A-Z]{4} )?/;
const HEADING_END = /(?:[ \t]+[#=]+)?[ \t]*$|<\/h[1-6]>.*/i;
const UNDERLINE = { markdown: /^ {0,3}(?:=+|-+)\s*$/, plain: /^([-=~^*#+"'`.:_])\1{2,}\s*$/ };
const MAX_HEADING_LENGTH = 500;

/** A fragment of this very file, and a reference to a title in reStructuredText, AsciiDoc or Org. */
const FRAGMENT = /(?:\]\(<?|\]: *<?|\bhref=["']|<)(?:(?:\.\/)?([^\s#()"'<>]{1,200}))?#([^\s()"'<>]{1,300})/g;
const TITLE_REFERENCE =
  /(?<=`|<)[^`<>\r\n]{1,300}(?=`_(?!_)|_>`_)|(?<=<<|xref:)[^<>,[\r\n]{1,300}(?=>>|[,[])|(?<=\[\[\*?)[^*[\]\r\n]{1,300}(?=\])/g;
const OWN_ANCHOR = /\{:? ?#([^\s{}]{1,300})|\b(?:id|name)=["']([^"'\r\n]{1,300})|^\.\. _([^:\r\n]{1,300}):/gm;

/** How GitHub makes an anchor, and how most site generators do. */
export const SLUGGERS: readonly ((title: string) => string)[] = [
  (title) => title.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '').replaceAll(' ', '-'),
  (title) => title.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '').replace(/[ -]+/g, '-'),
  (title) => title.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, ''),
];

export interface Heading extends Span {
  readonly title: string;
  /** The rows of marks under and over it. */
  readonly rules: readonly Line[];
}

/** A document's headings, and what in it has to change with them. It reads the text when first asked. */
export class Headings {
  private all: Heading[] | undefined;
  private links: Map<string, number[]> | undefined;

  constructor(
    private readonly text: string,
    private readonly language: string,
    private readonly fileName?: string,
  ) {}

  at(offset: number): Heading | undefined {
    if (!MARKDOWN.has(this.language) && !PLAIN_TEXT.has(this.language)) return undefined;
    const near = this.text.slice(Math.max(0, offset - MAX_HEADING_LENGTH), offset);
    const start = offset - near.length + lineStartAt(near, near.length);
    return start > 0 && start === offset - MAX_HEADING_LENGTH ? undefined : this.headingOf(lineFrom(this.text, start));
  }

  /** Adds to some edits of a heading those that mend the links to it, and keep its underline long enough. */
  withDependents(heading: Heading, edits: readonly Edit[]): Edit[] {
    if (edits.some(({ start, end }) => start < heading.start || end > heading.end)) return [...edits];
    const title = applyEdits(
      heading.title,
      edits.map((edit) => shiftSpan(edit, -heading.start)),
    );
    return [...edits, ...this.linkEdits(heading, title), ...this.ruleEdits(heading, title)].sort(byPlace);
  }

  private headingOf(line: Line): Heading | undefined {
    if (line.text.length > MAX_HEADING_LENGTH) return undefined;
    const mark = (this.language === 'org' ? ORG_HEADING_MARK : HEADING_MARK).exec(line.text)?.[0];
    const below = lineFrom(this.text, line.next);
    const isUnderlined = UNDERLINE[MARKDOWN.has(this.language) ? 'markdown' : 'plain'].test(below.text);
    if (mark === undefined && !(isUnderlined && /\p{L}/u.test(line.text))) return undefined;
    const indent = mark?.length ?? line.text.search(/\S/);
    const title = line.text.slice(indent).replace(HEADING_END, '');
    const breakLength = line.next - line.end;
    const above = lineFrom(this.text, lineStartAt(this.text, Math.max(0, line.start - breakLength)));
    const rules = mark === undefined ? [below, ...(above.text === below.text ? [above] : [])] : [];
    return { start: line.start + indent, end: line.start + indent + title.length, title, rules };
  }

  /** Each changes as little as it can, so that the fixes of two words in one heading can be applied together. */
  private linkEdits(heading: Heading, title: string): Edit[] {
    const links = (this.links ??= this.readLinks());
    if (links.size === 0) return [];
    const [before, after] = [heading.title, title].map(shown);
    const twins = this.twinsBefore(heading);
    const targets = new Map<string, Edit>();
    for (const slug of SLUGGERS) {
      for (const suffix of twins === 0 ? [''] : [`-${twins}`, `_${twins}`]) {
        targets.set(`#${slug(before)}${suffix}`, editBetween(slug(before), slug(after)));
      }
    }
    if (PLAIN_TEXT.has(this.language)) targets.set(heading.title.toLowerCase(), editBetween(heading.title, title));
    if (this.language === 'asciidoc') {
      const [old, id] = [before, after].map((shown) => `_${SLUGGERS[2](shown).replaceAll('-', '_')}`);
      targets.set(old, editBetween(old, id));
    }
    return [...targets].flatMap(([target, edit]) =>
      edit.start === edit.end && edit.text === '' ? [] : (links.get(target) ?? []).map((at) => shiftSpan(edit, at)),
    );
  }

  private ruleEdits({ title: old, rules }: Heading, title: string): Edit[] {
    const growth = title.length - old.length;
    if (growth <= 0 || MARKDOWN.has(this.language)) return [];
    return rules.flatMap(({ start, text }) => {
      const { length } = text.trimEnd();
      if (length < old.length || length >= title.length) return [];
      return { start: start + length, end: start + length, text: text[0].repeat(growth) };
    });
  }

  /** Headings of one title are told apart by a number. */
  private twinsBefore({ start, title }: Heading): number {
    this.all ??= [...linesOf(this.text)].flatMap((line) => this.headingOf(line) ?? []);
    const earlier = this.all.slice(
      0,
      countBefore(this.all, (other) => other.start < start),
    );
    return earlier.filter((other) => other.title.toLowerCase() === title.toLowerCase()).length;
  }

  /** Where each target is named, in lower case. One that the file declares by itself does not hang on a heading. */
  private readLinks(): Map<string, number[]> {
    const links = new Map<string, number[]>();
    for (const { index, 0: whole, 1: file, 2: fragment } of this.text.matchAll(FRAGMENT)) {
      if (file !== undefined && file !== this.fileName) continue;
      append(links, `#${fragment.toLowerCase()}`, index + whole.length - fragment.length);
    }
    for (const { index, 0: title } of PLAIN_TEXT.has(this.language) ? this.text.matchAll(TITLE_REFERENCE) : []) {
      append(links, title.toLowerCase(), index);
    }
    for (const [, attribute, id, label] of this.text.matchAll(OWN_ANCHOR)) {
      links.delete((label ?? `#${attribute ?? id}`).toLowerCase());
    }
    return links;
  }
}

/** A title as it is rendered, in lower case. */
export function shown(title: string): string {
  return title
    .replace(/\]\([^)]*\)|<[^>]*>|&\w+;|(?<!\w)_+(?=\w)|(?<=[^\W_])_+(?!\w)/g, '')
    .trim()
    .toLowerCase();
}
