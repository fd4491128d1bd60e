import { Parser } from 'htmlparser2';
import {
  LIMITS,
  skipped,
  asCharacter,
  asMarkup,
  asStandIn,
  passagesIn,
  type PassageKind,
  type Span,
  type Work,
} from '../../../core';
import type { Extract } from '../extract';
import { listingOf } from '../fence';
import { TAG, maskEntities } from '../html';
import { PassageWriter } from '../passage-writer';
import { BLOCKS, PROSE_ATTRIBUTES, WITHIN_WORDS, isLiteral, languageOf, type Attributes } from './elements';

/** How much is parsed between two yields. */
const CHUNK_LENGTH = 32_768;
const TAGS = new RegExp(TAG, 'g');
/** MathJax's formulas, and a name between backticks. */
const LITERAL_TEXT = /\\\([^]{1,1000}?\\\)|\\\[[^]{1,2000}?\\\]|\$\$[^$]{1,2000}\$\$|`[^`\r\n]{1,200}`/g;

interface Element {
  /** In lower case. */
  readonly name: string;
  readonly parent: Element | undefined;
  readonly attributes: Attributes;
  readonly kind: PassageKind;
  /** Its start tag. */
  readonly tag: Span;
  /** It holds no prose, or lies in an element that holds none. */
  readonly isLiteral: boolean;
  /** The language of the listing that it holds. */
  language: string | undefined;
  /** It has words or stops of its own, outside its children. */
  hasWords?: boolean;
  isInSentence?: boolean;
}

interface Piece extends Span {
  /** `word` is a whole element that shows no prose. */
  readonly role: 'text' | 'start' | 'end' | 'word';
  readonly element: Element;
}

/** Finds the prose and the listings in HTML whose templates have been masked. */
export class ElementReader {
  private readonly parser: Parser;
  private readonly pieces: Piece[] = [];
  private readonly open: Element[] = [];
  private readonly root: Element;
  private values: { readonly name: string; readonly source: Span }[] = [];
  private isTooDeep = false;

  /** In a component, the case of a name matters, any tag may close itself, and scripts are the writer's own source. */
  constructor(
    private readonly text: string,
    private readonly isComponent: boolean,
    private readonly into: Extract,
  ) {
    const tag = { start: 0, end: 0 };
    this.root = {
      name: 'body',
      parent: undefined,
      attributes: {},
      kind: 'paragraph',
      tag,
      isLiteral: false,
      language: undefined,
    };
    this.parser = new Parser(
      {
        onattribute: (name) => void this.values.push({ name, source: this.span }),
        onopentag: (name, attributes) => this.enter(name.toLowerCase(), attributes),
        onclosetag: (_, isImplied) => this.leave(isImplied),
        ontext: (words) => this.addText(words),
      },
      { decodeEntities: false, recognizeSelfClosing: true, lowerCaseTags: !isComponent },
    );
  }

  *read(): Work<void> {
    for (let at = 0; at < this.text.length && !this.isTooDeep; at += CHUNK_LENGTH, yield) {
      this.parser.write(this.text.slice(at, at + CHUNK_LENGTH));
    }
    if (!this.isTooDeep) this.parser.end();
    this.writePassages();
  }

  private get span(): Span {
    return { start: this.parser.startIndex, end: Math.min(this.parser.endIndex + 1, this.text.length) };
  }

  private get current(): Element {
    return this.open.at(-1) ?? this.root;
  }

  private enter(name: string, attributes: Attributes): void {
    const { current: parent, span: tag } = this;
    const element: Element = {
      ...{ name, parent, attributes, tag },
      kind: BLOCKS.get(name) ?? parent.kind,
      isLiteral: parent.isLiteral || isLiteral(name, attributes),
      language: languageOf(attributes) ?? (name === 'pre' || name === 'div' ? parent.language : undefined),
    };
    if (parent.name === 'pre') parent.language ??= element.language;
    if (!parent.isLiteral) this.readAttributes(element);
    this.values = [];
    if (!element.isLiteral) this.pieces.push({ ...tag, role: 'start', element });
    if (this.open.push(element) <= LIMITS.elementDepth) return;
    this.into.skipped.push(
      skipped({ ...tag, end: this.text.length }, 'all from a nest', LIMITS.elementDepth, 'elements'),
    );
    this.isTooDeep = true;
    this.parser.pause();
  }

  private leave(isImplied: boolean): void {
    const element = this.open.pop();
    if (!element) return;
    const { span, pieces } = this;
    const at = Math.max(span.start, element.tag.end);
    // The parser's end tag stops at its name, but a formatter may put the bracket on the next line.
    const tag = { start: at, end: isImplied ? at : this.text.indexOf('>', span.end - 1) + 1 || span.end };
    const whole = { start: element.tag.start, end: tag.end };
    this.addListing(element, whole, { start: element.tag.end, end: at });
    if (element.parent!.isLiteral) return;
    const isEmpty = isImplied && pieces.at(-1)?.element === element && pieces.at(-1)!.role === 'start';
    if (isEmpty && element.name !== 'wbr') pieces.pop();
    const isWord = element.isLiteral || (isEmpty && element.name !== 'wbr');
    pieces.push(isWord ? { ...whole, role: 'word', element } : { ...tag, role: 'end', element });
  }

  private addText(words: string): void {
    const element = this.current;
    if (element.isLiteral) return;
    const span = { start: this.span.end - words.length, end: this.span.end };
    element.hasWords ||= /[\p{L},.]/u.test(words.replace(/&\w+;/g, ''));
    // A chunk may end in the middle of a text.
    const last = this.pieces.at(-1);
    const start = last?.role === 'text' && last.end === span.start ? this.pieces.pop()!.start : span.start;
    this.pieces.push({ start, end: span.end, role: 'text', element });
  }

  private addListing({ name, attributes, language }: Element, whole: Span, body: Span): void {
    const { text, into } = this;
    if (name === 'pre' && language !== undefined) {
      into.fences.push(listingOf(text, whole, body, language, maskListing));
    } else if (this.isComponent && (name === 'script' || name === 'style')) {
      const isScript = name === 'script' && /^(?:module|.*script)?$/.test(attributes.type ?? '');
      const tag = attributes.lang ?? (name === 'style' ? 'css' : isScript ? 'ts' : '');
      into.fences.push({ ...listingOf(text, whole, body, tag), isSource: true });
    }
  }

  private readAttributes({ name: element, attributes }: Element): void {
    const describes = element === 'meta' && /(?:description|title)$/.test(attributes.name ?? attributes.property ?? '');
    for (const { name, source } of this.values) {
      if (!PROSE_ATTRIBUTES.has(name) && !(describes && name === 'content')) continue;
      const [head, quote] = /^[^=]*=\s*(["'])/.exec(this.text.slice(source.start, source.end)) ?? [];
      if (head === undefined) continue;
      const start = source.start + head.length;
      const value = this.text.slice(start, this.text.indexOf(quote, start));
      for (const passage of passagesIn(maskText(value), 'cell', start)) {
        this.into.passages.push({ ...passage, apostrophe: quote === "'" ? '&#39;' : undefined });
      }
    }
  }

  /** An element is part of a sentence only if there are words beside it: the links of a menu make none. */
  private writePassages(): void {
    const { text } = this;
    const writer = new PassageWriter(this.into.passages);
    for (const { start, end, role, element } of this.pieces) {
      if (role === 'text') {
        writer.write(start, maskText(text.slice(start, end)));
        continue;
      }
      const { name, kind, parent } = element;
      element.isInSentence ??= !BLOCKS.has(name) && (parent!.hasWords === true || parent!.isInSentence === true);
      const partsWords = !WITHIN_WORDS.has(name) && /^\p{L}{2}$/u.test(text[start - 1] + text[end]);
      if (role === 'word' && !BLOCKS.has(name)) writer.show(start, end);
      else if (!element.isInSentence || partsWords) writer.end(role === 'start' ? kind : parent!.kind);
    }
    writer.end();
  }
}

function maskText(text: string): string {
  return maskEntities(text.replace(LITERAL_TEXT, asStandIn));
}

/** Without a highlighter's tags. */
function maskListing(code: string): string {
  return maskEntities(code.replace(TAGS, (tag, name) => (name === 'br' ? asCharacter(tag, '\n') : asMarkup(tag))));
}
