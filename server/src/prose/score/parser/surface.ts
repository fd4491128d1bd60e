import type { Assets } from '../../../core';
import { Chart, readGrammar, type Grammar, bestTree, type Leaf } from '../../../parsing';
import { capitalise } from '../../text/casing';
import { MistakeFinder, type Suspicion } from './mistakes';
import type { ReadArc } from './tree-place';
import type { Morphology } from '../../language/morphology';
import { ENGLISH_FOLDER, WordLists, featureSet } from '../../language/word-lists';
import type { WordChange } from '../../text/word-edits';
import type { Word } from '../../text/words';

interface Class {
  readonly terminal: number;
  readonly features: number;
}

/** Finds the slips of surface.ecfg: those of capitals, spaces and neighbouring words. */
export class SurfaceReader {
  readonly grammar: Grammar;
  private readonly chart: Chart<ReadArc>;
  private readonly finder: MistakeFinder<ReadArc>;
  private readonly classes = new Map<string, Class[]>();
  private readonly repeatable: ReadonlySet<string>;
  private readonly terminals: Readonly<Record<'word' | 'repeat' | 'other' | 'opener' | 'i', number>>;
  /** Indexed by three bits: first, upper, spaced. */
  private readonly shapes: readonly number[];
  /** By terminal. */
  private readonly opensSlip: readonly boolean[];

  constructor(assets: Assets, morphology: Morphology) {
    const grammar = (this.grammar = readGrammar(assets.text(`${ENGLISH_FOLDER}/surface.ecfg`)));
    const lists = new WordLists(assets, 'surface');
    const terminal = (name: string): number => grammar.names.indexOf(name);
    this.chart = new Chart(grammar, { forest: false });
    this.finder = new MistakeFinder(grammar, reshape);
    this.opensSlip = grammar.terminals.map((_, symbol) =>
      grammar.productions.some(({ right, error }) => error && right[0] === symbol),
    );
    this.repeatable = lists.under('Repeatable');
    this.terminals = {
      word: terminal('Word'),
      repeat: terminal('Repeat'),
      other: terminal('Other'),
      opener: terminal('Opener'),
      i: terminal('"i"'),
    };
    this.shapes = Array.from({ length: 8 }, (_, bits) =>
      featureSet(
        grammar,
        `place=${bits & 4 ? 'first' : 'inner'} initial=${bits & 2 ? 'upper' : 'lower'} gap=${bits & 1 ? 'spaced' : 'tight'}`,
      ),
    );
    for (const { heading, features, words } of lists.all.filter((list) => terminal(list.heading) >= 0)) {
      const listed = { terminal: terminal(heading), features: featureSet(grammar, features) };
      const inflects = heading === 'Governor' || heading === 'Transitive';
      const formsOf = (word: string): string[] =>
        inflects
          ? (['base', 'third-person', 'past', 'ing'] as const).flatMap((form) => morphology.verbForms(word, form))
          : [word];
      for (const form of words.flatMap(formsOf)) this.classes.set(form, [...(this.classes.get(form) ?? []), listed]);
    }
  }

  /** `isWrittenOut` tells a full sentence of running text from a heading, a list item or a comment. */
  suspicions(tokens: readonly Word[], text: string, isWrittenOut: boolean): Suspicion[] {
    const { chart } = this;
    chart.truncate(1);
    // Only a token that can open a slip, and the one after it, need to be parsed.
    let followsOpening = false;
    for (let index = 0; index < tokens.length; index++) {
      const arcs = this.arcs(tokens, index, chart.nodeCount - 1, isWrittenOut);
      const opens = arcs.some(({ terminal }) => this.opensSlip[terminal]);
      if (opens || followsOpening) chart.addNode(arcs);
      followsOpening = opens;
    }
    const [root] = chart.accepted(chart.nodeCount - 1);
    return root === undefined ? [] : this.finder.find(bestTree(chart.forest, root), tokens, text);
  }

  private arcs(tokens: readonly Word[], index: number, from: number, isWrittenOut: boolean): ReadArc[] {
    const word = tokens[index];
    const lower = word.text.toLowerCase();
    const isFirst = isWrittenOut && index === 0 && tokens[1]?.text !== '-';
    const shape = this.shapes[(isFirst ? 4 : 0) + (word.text[0] === lower[0] ? 0 : 2) + Number(word.spaceBefore)];
    const words = [word];
    const arcs: ReadArc[] = [];
    const add = (terminal: number, features: number): unknown =>
      arcs.push({ from, terminal, features, cost: 0, words });
    if (word.kind === 'word' || follows(tokens, index)) {
      for (const { terminal, features } of this.classes.get(lower) ?? []) {
        if (isFirst || terminal !== this.terminals.opener) add(terminal, features & shape);
      }
    }
    add(word.kind === 'word' ? this.terminals.word : this.terminals.other, shape);
    if (word.kind !== 'word') return arcs;
    if (lower[0] === 'i' && (lower.length === 1 || lower[1] === "'") && standsAlone(tokens, index)) {
      add(this.terminals.i, shape);
    }
    const previous = tokens[index - 1]?.text;
    const isRepeat =
      previous?.length === lower.length && previous.toLowerCase() === word.text && !this.repeatable.has(lower);
    if (isRepeat && standsAlone(tokens, index) && standsAlone(tokens, index - 1)) add(this.terminals.repeat, shape);
    return arcs;
  }
}

/** Punctuation is judged only after a word: after code or other marks, it may be part of them. */
function follows(tokens: readonly Word[], index: number): boolean {
  const isBeforeMark = tokens[index + 1]?.kind === 'punctuation' && !tokens[index + 1].spaceBefore;
  // A mark with a space on both sides and a small letter after it is being named: "use ! to force it".
  const isNamed =
    /^[!?.]$/.test(tokens[index].text) && tokens[index].spaceBefore && /^\p{Ll}/u.test(tokens[index + 1]?.text ?? '');
  return (
    tokens[index - 1]?.kind === 'word' && !isNamed && !isBeforeMark && tokens[index + 1]?.text !== tokens[index].text
  );
}

/** Not a part of "built-in" or "i/o". */
function standsAlone(tokens: readonly Word[], index: number): boolean {
  const next = tokens[index + 1];
  return (index === 0 || tokens[index].spaceBefore) && (!next || next.spaceBefore || /^[,.;:!?]$/.test(next.text));
}

function reshape([{ arc }]: readonly Leaf<ReadArc>[], form: string): WordChange[] {
  const [word] = arc.words;
  return [form === 'capital' ? { word, text: capitalise(word.text) } : { word, spaced: form === 'spaced' }];
}
