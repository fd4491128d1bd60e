import type { Edit, Span } from '../../../core';
import type { ErrorAction, ErrorRule, FixStep, Grammar, Production, Branch, Leaf, Tree } from '../../../parsing';
import { textOf } from '../../text/token-change';
import type { Features } from '../named-features';
import { leavesOf } from './leaves';
import { subjectOf } from './subject';
import { type ReadArc, describeTreePlace } from './tree-place';
import { editsFor, type WordChange } from '../../text/word-edits';
import type { Word } from '../../text/words';

/** An error production in the best tree: a mistake that is still to be judged. */
export interface Suspicion {
  readonly rule: ErrorRule;
  readonly corrections: readonly RuleCorrection[];
  /** The most that the tagger doubted any reading of the words concerned. */
  readonly doubt: number;
  readonly place: Features;
}

export interface ErrorMatch {
  readonly suspicion: Suspicion;
  readonly correction: RuleCorrection;
}

export interface RuleCorrection extends Span {
  readonly edits: readonly Edit[];
  /** The cost of its production, minus the cost of the cheapest rival. */
  readonly handicap: number;
  /** Its production's own template, and the words that a template may name: each symbol's by its number, and the subject. */
  readonly message: string | undefined;
  readonly slots: Readonly<Record<string, string | undefined>>;
}

/** The changes that put a phrase in a form: one for each way to spell it. */
export type Inflect<A extends ReadArc> = (leaves: readonly Leaf<A>[], form: string) => WordChange[];

/** The fresh parse of each correction checks these anyway. */
const RIVALS_MAY_DIFFER_IN = ['onset', 'count'];

const MAX_QUOTED_WORDS = 6;
const PERSONS = new Map<string | undefined, string>([
  ['i', 'first person'],
  ['you', 'second person'],
]);

/** Finds the mistakes in a grammar's trees. */
export class MistakeFinder<A extends ReadArc> {
  /** For each error production, the actions of all that read the same words. */
  private readonly rivals = new Map<Production, ErrorAction[]>();

  constructor(
    private readonly grammar: Grammar,
    private readonly inflect: Inflect<A>,
  ) {
    const groups = new Map<string, ErrorAction[]>();
    const ignored = grammar.features.reduce(
      (mask, feature) => (RIVALS_MAY_DIFFER_IN.includes(feature.name) ? mask | feature.mask : mask),
      0,
    );
    for (const production of grammar.productions) {
      const { left, right, error, constraints } = production;
      if (!error) continue;
      const reads = constraints?.right.map(({ allowed }) => allowed | ignored);
      const key = `${error.rule.id} ${left} ${right.join()} ${reads?.join()}`;
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)!.push(error);
      this.rivals.set(production, groups.get(key)!);
    }
  }

  /** `words` is all of the sentence, and `text` its source. */
  find(tree: Tree<A>, words: readonly Word[], text: string): Suspicion[] {
    const suspicions: Suspicion[] = [];
    const ancestors: Branch<A>[] = [];
    const visit = (node: Tree<A>): void => {
      if (node.kind === 'leaf') return;
      ancestors.push(node);
      if (node.production.error) {
        const place = describeTreePlace(ancestors, this.grammar.names);
        suspicions.push({ ...this.suspicion(node, words, text, this.slotsOf(ancestors)), place });
      }
      node.children.forEach(visit);
      ancestors.pop();
    };
    visit(tree);
    return suspicions.filter(({ corrections }) => corrections.length > 0);
  }

  private slotsOf(ancestors: readonly Branch<A>[]): RuleCorrection['slots'] {
    const wordsOf = (tree: Tree<A> | undefined): string | undefined => {
      const words = tree ? leavesOf(tree).flatMap(({ arc }) => arc.words) : [];
      return words.length > MAX_QUOTED_WORDS ? undefined : textOf(words);
    };
    const { children, production } = ancestors.at(-1)!;
    const subject = wordsOf(subjectOf(ancestors, this.grammar.names));
    const plural = this.grammar.features.find(({ name }) => name === 'agr')?.values.get('plural') ?? 0;
    const number =
      PERSONS.get(subject?.toLowerCase()) ??
      ((production.constraints?.left.allowed ?? 0) & plural ? 'plural' : 'singular');
    return { ...Object.fromEntries(children.map((child, at) => [at + 1, wordsOf(child)])), subject, number };
  }

  private suspicion(
    branch: Branch<A>,
    words: readonly Word[],
    text: string,
    slots: RuleCorrection['slots'],
  ): Omit<Suspicion, 'place'> {
    const { rule } = branch.production.error!;
    const actions = this.rivals.get(branch.production)!;
    const cheapest = Math.min(...actions.map(({ cost }) => cost));
    const corrections = actions.flatMap(({ steps, cost, message }) =>
      steps
        .map((step) => this.changes(step, leavesOf(branch.children[step.child])))
        .reduce<WordChange[][]>(
          (sets, options) => sets.flatMap((set) => options.map((change) => [...set, change])),
          [[]],
        )
        .filter((changes) => !changes.some(({ word }) => word.sharesSpan))
        .map((changes) => ({
          start: Math.min(...changes.map(({ word }) => word.start)),
          end: Math.max(...changes.map(({ word }) => word.end)),
          edits: editsFor(changes, words, text),
          handicap: cost - cheapest,
          message,
          slots,
        })),
    );
    const doubts = branch.production.error!.steps.flatMap(({ child }) =>
      leavesOf(branch.children[child]).map(({ arc }) => arc.doubt ?? 0),
    );
    return { rule, corrections, doubt: Math.max(...doubts) };
  }

  private changes(step: FixStep, leaves: readonly Leaf<A>[]): WordChange[] {
    const first = leaves[0].arc.words[0];
    switch (step.kind) {
      case 'inflect':
        return this.inflect(leaves, step.form);
      case 'delete':
        return [{ word: first, text: '' }];
      case 'replace':
        return [{ word: first, text: step.text }];
      case 'insert-before':
        // A sentence that opens with a name has no article to miss.
        return first.isFirst && this.grammar.names[leaves[0].symbol] === 'Name'
          ? []
          : [{ word: first, before: step.text }];
      case 'insert-after':
        return [{ word: leaves.at(-1)!.arc.words.at(-1)!, after: step.text }];
    }
  }
}
