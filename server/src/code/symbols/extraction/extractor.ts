/**
 * Turns a tree into plain facts about scopes, declarations and uses, by grammars/<id>/scopes.scm.
 * It must not know any other file, or what a name refers to.
 */
import type { Language, Node, TreeCursor } from 'web-tree-sitter';
import type { Work } from '../../../core';
import type { SymbolSettings } from '../language-settings';
import { FactWriter, USE, type UnreadList } from './fact-writer';
import { UNKNOWN, type Fact, type Fragment } from './facts';
import { FLAGS } from './marks';
import { Matcher } from './matcher';
import { readQuery } from './query';
import { TreeReader } from './tree-reader';

/** About two milliseconds of reading. */
const CHARACTERS_PER_STEP = 6000;

/** A shorter node with an error is quick to read again. */
const MIN_DAMAGED_LENGTH = 200;

/** The fragments of a file's last extraction, by their text. */
export type FragmentCache = ReadonlyMap<string, Fragment>;

export interface Extraction {
  readonly root: Fragment;
  readonly cache: FragmentCache;
}

interface Job extends UnreadList {
  readonly parent: Fragment;
  readonly parentOffset: number;
}

/** Reads the facts out of one language's trees. */
export class FactExtractor {
  private readonly reader: TreeReader;
  private readonly declaresOutward: RegExp | undefined;

  constructor(
    language: Language,
    query: string,
    private readonly settings: SymbolSettings,
  ) {
    const { functions, declaresOutward } = settings;
    this.reader = new TreeReader(language, new Matcher(readQuery(query)), functions);
    this.declaresOutward = declaresOutward === undefined ? undefined : new RegExp(declaresOutward);
  }

  /** Only the declarations whose text is not in `cache` are read. */
  *extract(top: Node, text: string, cache: FragmentCache): Work<Extraction> {
    const root = yield* this.fragments(top, text, cache, undefined);
    const kept = new Map<string, Fragment>();
    keepFragments(root, kept);
    return { root, cache: kept };
  }

  /** Leaves out the function bodies that declare nothing for other files. */
  outline(top: Node, text: string): Work<Fragment> {
    return this.fragments(top, text, new Map(), (body) => !this.declaresOutward?.test(body));
  }

  private *fragments(
    top: Node,
    text: string,
    cache: FragmentCache,
    omits: ((body: string) => boolean) | undefined,
  ): Work<Fragment> {
    const jobs: Job[] = [];
    const read = (node: Node, source: string, offset: number, depth: number, flags: number): Fragment => {
      const { hasError } = node;
      const cacheKey = depth === 0 || (hasError && !isMostlySound(node, source)) ? undefined : source;
      const facts: Fact[] = [];
      const fragment: Fragment = { cacheKey, reading: readingOf(node, hasError, flags), facts, nested: [], damage: [] };
      const reading = { text: source, offset, hasErrors: hasError, damage: fragment.damage, omits };
      const marked = withCursor(node, (cursor) => this.reader.read(cursor, reading, depth));
      const writer = new FactWriter(source, this.settings);
      const context = { facts, outerFacts: facts, mode: USE, flags: flags & ~FLAGS.passes };
      if (marked) writer.write(marked, context, marked.role, flags & FLAGS.passes ? { op: 'enclosing' } : UNKNOWN);
      for (const list of writer.unread) {
        fragment.nested.push(list.nested);
        jobs.push({ ...list, parent: fragment, parentOffset: offset });
      }
      return fragment;
    };

    const root = read(top, text, 0, 0, 0);
    let unyielded = 0;
    for (const { list, nested, flags, parent, parentOffset } of jobs) {
      const mayHaveErrors = list.node.hasError;
      for (const child of (list.node.equals(top) ? top : list.node).children) {
        if (!this.reader.matters(child.typeId)) {
          const start = child.startIndex - parentOffset;
          if (list.node.isError && !child.isExtra) parent.damage.push({ start, end: start });
          continue;
        }
        const source = text.slice(child.startIndex, child.endIndex);
        let fragment = cache.get(source);
        if (fragment?.reading !== readingOf(child, mayHaveErrors && child.hasError, flags)) {
          fragment = read(child, source, child.startIndex, list.depth, flags);
          unyielded += source.length;
        }
        nested.parts.push({ offset: child.startIndex - parentOffset, fragment });
        if (unyielded > CHARACTERS_PER_STEP) {
          unyielded = 0;
          yield;
        }
      }
    }
    return root;
  }
}

/** Such as a C function that uses an odd macro, which would otherwise be read again on every keystroke. */
function isMostlySound(node: Node, source: string): boolean {
  return !node.isError && source.length >= MIN_DAMAGED_LENGTH;
}

/** Recovery from an error depends on the text round it, so there the tree must have kept its size too. */
function readingOf(node: Node, hasError: boolean, flags: number): number {
  return ((hasError ? node.descendantCount : 0) * 0x10000 + node.typeId) * 0x100 + flags;
}

/** Work may be dropped at any yield without clean-up, so no cursor is held across one. */
function withCursor<Result>(node: Node, use: (cursor: TreeCursor) => Result): Result {
  const cursor = node.walk();
  try {
    return use(cursor);
  } finally {
    cursor.delete();
  }
}

function keepFragments(fragment: Fragment, kept: Map<string, Fragment>): void {
  if (fragment.cacheKey !== undefined) kept.set(fragment.cacheKey, fragment);
  for (const { parts } of fragment.nested) {
    for (const part of parts) keepFragments(part.fragment, kept);
  }
}
