import type * as TreeSitter from 'web-tree-sitter';
import { type Assets, editBetween, stopwatch } from '../core';

/** Loads tree-sitter, and each language's parser, on first use. */
export class TreeParsers {
  private api: typeof TreeSitter | undefined;

  constructor(private readonly assets: Assets) {}

  async load(name: string): Promise<TreeParser> {
    this.api = await (runtime ??= startRuntime(this.assets));
    return this.loadNow(name);
  }

  /** For use once `load` has settled for any language. */
  loadNow(name: string): TreeParser {
    let parser = parsers.get(name);
    if (!parser) {
      const module = new WebAssembly.Module(this.assets.bytes(`dist/wasm/tree-sitter-${name}.wasm`));
      parsers.set(name, (parser = new TreeParser(this.api!, this.api!.Language.loadSync(module))));
    }
    return parser;
  }
}

// Node has this global, but only the DOM's typings declare it.
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

// web-tree-sitter keeps its WebAssembly instance in a global, so it starts once per thread.
let runtime: Promise<typeof TreeSitter> | undefined;
// That instance never unloads a language. And early releases of Node 20 spin for ever at exit if a parser that was
// collected still awaits its finalizer.
const parsers = new Map<string, TreeParser>();

async function startRuntime(assets: Assets): Promise<typeof TreeSitter> {
  // Its ES module build calls `import()`, which the CLI's bundle, run as a script, cannot do.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const api = require('web-tree-sitter') as typeof TreeSitter;
  await api.Parser.init({ wasmBinary: assets.bytes('dist/wasm/web-tree-sitter.wasm') });
  return api;
}

const PARSE_LIMITS = {
  /** A tree takes about 100 bytes a character, and a parse cannot pause for the editor. */
  characters: 1_000_000,
  /** Recovering from errors in noise can take quadratic time, within steps that tree-sitter counts as one. */
  milliseconds: 4_000,
  /** Freeing a deeper parse stack overflows WebAssembly's own, which breaks every later parse too. */
  openBrackets: 3_000,
};

const CHUNK_LENGTH = 256;

/** Trees live in WebAssembly memory: whoever asks for one calls its `delete`. */
export class TreeParser {
  private readonly parser: TreeSitter.Parser;
  private readonly standIns = new WeakSet<TreeSitter.Tree>();
  /** No brackets in a tree's text are nested deeper than this. */
  private readonly depths = new WeakMap<TreeSitter.Tree, number>();

  constructor(
    private readonly api: typeof TreeSitter,
    readonly language: TreeSitter.Language,
  ) {
    this.parser = new api.Parser().setLanguage(language);
  }

  parse(text: string): TreeSitter.Tree {
    return this.withinLimits(text, bracketDepth(text));
  }

  /** Whether a tree is the empty one that stands for a text past the limits. */
  gaveUp(tree: TreeSitter.Tree): boolean {
    return this.standIns.has(tree);
  }

  /** Parses `after`, reusing what it shares with `before`. `tree`, the tree of `before`, stays as it is. */
  reparse(tree: TreeSitter.Tree, before: string, after: string): TreeSitter.Tree {
    if (this.gaveUp(tree)) return this.parse(after);
    const { start, end, text } = editBetween(before, after);
    const startPosition = pointAfter({ row: 0, column: 0 }, before, 0, start);
    const edited = tree.copy();
    edited.edit(
      new this.api.Edit({
        startIndex: start,
        oldEndIndex: end,
        newEndIndex: start + text.length,
        startPosition,
        oldEndPosition: pointAfter(startPosition, before, start, end),
        newEndPosition: pointAfter(startPosition, after, start, start + text.length),
      }),
    );
    // Each character that is added or removed opens at most one more bracket.
    const bound = this.depths.get(tree)! + end - start + text.length;
    const result = this.withinLimits(after, bound > PARSE_LIMITS.openBrackets ? bracketDepth(after) : bound, edited);
    edited.delete();
    return result;
  }

  private withinLimits(text: string, depth: number, old?: TreeSitter.Tree): TreeSitter.Tree {
    const deadline = performance.now() + PARSE_LIMITS.milliseconds;
    const worked = stopwatch();
    // The clock is the quicker of the two to read.
    const progressCallback = (): boolean => performance.now() > deadline && worked() > PARSE_LIMITS.milliseconds;
    const fits = text.length <= PARSE_LIMITS.characters && depth <= PARSE_LIMITS.openBrackets;
    const tree = fits ? this.parser.parse(inChunks(withLineFeeds(text)), old, { progressCallback }) : null;
    if (tree) {
      this.depths.set(tree, depth);
      return tree;
    }
    this.parser.reset();
    const standIn = this.parser.parse('')!;
    this.standIns.add(standIn);
    return standIn;
  }
}

function bracketDepth(text: string): number {
  let depth = 0;
  let deepest = 0;
  for (const bracket of text.match(/[()[\]{}]/g) ?? []) {
    depth = '([{'.includes(bracket) ? depth + 1 : Math.max(0, depth - 1);
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** Given a string, the binding copies 5,000 characters each time that a reparse skips ahead. */
function inChunks(text: string): TreeSitter.ParseCallback {
  return (index) => {
    const end = index + CHUNK_LENGTH;
    return text.slice(index, text.codePointAt(end - 1)! > 0xffff ? end + 1 : end);
  };
}

/** The grammars do not take a lone carriage return for the end of a line. */
function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
}

/** The point of offset `to`, given that of `from`. */
function pointAfter({ row, column }: TreeSitter.Point, source: string, from: number, to: number): TreeSitter.Point {
  // One character more tells whether a carriage return at the end stands alone.
  const text = withLineFeeds(source.slice(from, to + 1)).slice(0, to - from);
  let rows = 0;
  let lineStart = -column;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    rows++;
    lineStart = at + 1;
  }
  return { row: row + rows, column: text.length - lineStart };
}
