import type { Assets } from '../../core/assets';
import { Chart } from '../../parsing/chart';
import { readGrammar } from '../../parsing/ecfg';
import type { Grammar } from '../../parsing/grammar';
import { bestTree, type Leaf } from '../../parsing/trees';
import { capitalise } from '../casing';
import { MistakeFinder, type ReadArc, type Suspicion } from './mistakes';
import type { Morphology } from './morphology';
import { ENGLISH_FOLDER, WordLists, featureSet } from './word-lists';
import type { WordChange } from './word-edits';
import type { Word } from './words';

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
  private readonly terminals: Readonly<Record<'word' | 'repeat' | 'other' | 'i', number>>;
  /** Indexed by three bits: first, upper, spaced. */
  private readonly shapes: readonly number[];

  constructor(assets: Assets, morphology: Morphology) {
    const grammar = (this.grammar = readGrammar(assets.text(`${ENGLISH_FOLDER}/surface.ecfg`)));
    const lists = new WordLists(assets, 'surface');
    const terminal = (name: string): number => grammar.names.indexOf(name);
    this.chart = new Chart(grammar, { forest: false });
    this.finder = new MistakeFinder(grammar, reshape);
    this.repeatable = lists.under('Repeatable');
    this.terminals = { word: terminal('Word'), repeat: terminal('Repeat'), other: terminal('Other'), i: terminal('"i"') };
    this.shapes = Array.from({ length: 8 }, (_, bits) =>
      featureSet(grammar, `place=${bits & 4 ? 'first' : 'inner'} initial=${bits & 2 ? 'upper' : 'lower'} gap=${bits & 1 ? 'spaced' : 'tight'}`),
    );
    for (const { heading, features, words } of lists.all.filter((list) => terminal(list.heading) >= 0)) {
      const listed = { terminal: terminal(heading), features: featureSet(grammar, features) };
      const inflects = heading === 'Governor' || heading === 'Transitive';
      const formsOf = (word: string): string[] =>
        inflects ? (['base', 'third-person', 'past', 'ing'] as const).flatMap((form) => morphology.verbForms(word, form)) : [word];
      for (const form of words.flatMap(formsOf)) this.classes.set(form, [...(this.classes.get(form) ?? []), listed]);
    }
  }

  /** `isWrittenOut` tells a full sentence of running text from a heading, a list item or a comment. */
  suspicions(tokens: readonly Word[], text: string, isWrittenOut: boolean): Suspicion[] {
    const { chart } = this;
    chart.truncate(1);
    tokens.forEach((_, index) => chart.addNode(this.arcs(tokens, index, isWrittenOut)));
    const [root] = chart.accepted(tokens.length);
    return root === undefined ? [] : this.finder.find(bestTree(chart.forest, root), tokens, text);
  }

  private arcs(tokens: readonly Word[], from: number, isWrittenOut: boolean): ReadArc[] {
    const word = tokens[from];
    const lower = word.text.toLowerCase();
    const isFirst = isWrittenOut && from === 0 && tokens[1]?.text !== '-';
    const shape = this.shapes[(isFirst ? 4 : 0) + (word.text[0] === lower[0] ? 0 : 2) + Number(word.spaceBefore)];
    const words = [word];
    const arc = (terminal: number, features = shape): ReadArc => ({ from, terminal, features, cost: 0, words });
    const arcs = (this.classes.get(lower) ?? []).map(({ terminal, features }) => arc(terminal, features & shape));
    if (word.kind !== 'word') return arcs.length > 0 && follows(tokens, from) ? arcs : [arc(this.terminals.other)];
    arcs.push(arc(this.terminals.word));
    if (/^i(?:'|$)/.test(lower) && standsAlone(tokens, from)) arcs.push(arc(this.terminals.i));
    const isRepeat = tokens[from - 1]?.text.toLowerCase() === lower && word.text === lower && !this.repeatable.has(lower);
    if (isRepeat && standsAlone(tokens, from) && standsAlone(tokens, from - 1)) arcs.push(arc(this.terminals.repeat));
    return arcs;
  }
}

/** Punctuation is judged only after a word: after code or other marks, it may be part of them. */
function follows(tokens: readonly Word[], index: number): boolean {
  const isBeforeMark = tokens[index + 1]?.kind === 'punctuation' && !tokens[index + 1].spaceBefore;
  return tokens[index - 1]?.kind === 'word' && !isBeforeMark && tokens[index + 1]?.text !== tokens[index].text;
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
