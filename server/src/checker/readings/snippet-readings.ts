import type { Node } from 'web-tree-sitter';
import { BUILT_IN_GRAMMARS, formalLanguage, type TreeParser } from '../../code';
import { applyEdits, withinTime } from '../../core';
import type { LabelledTree } from '../../parsing';
import type { DocumentChecker } from '../checker';
import type { Source } from '../source';
import type { Engines } from '../engines';
import { type RankedReading, type Readings, SHOWN, latticeOf } from './readings';

/** A very ambiguous grammar of the user's could take minutes, and nothing else is served meanwhile. */
const PARSE_MILLISECONDS = 2000;

interface SnippetParser {
  tokens(text: string): string[];
  trees(text: string, k: number): Omit<RankedReading, 'text'>[];
}

/** The trees of a valid snippet, or else one tree for each of its repairs, in the order of the quick fixes. */
export async function snippetReadings(checker: DocumentChecker, source: Source): Promise<Readings | undefined> {
  const { text } = source;
  const parser = await parserFor(checker.engines, source);
  if (!parser) return undefined;
  const repairs = await repairsOf(checker, source);
  const readings =
    repairs.length === 0
      ? parser.trees(text, SHOWN.readings).map((parse) => ({ text, ...parse }))
      : repairs.flatMap((repair) => parser.trees(repair, 1).map(({ tree }) => ({ text: repair, tree })));
  const paths = repairs.map((repair) => ({ tokens: parser.tokens(repair) }));
  return { text, lattice: latticeOf(parser.tokens(text), paths), readings };
}

/** The text with each fix of its first syntax error, and the best fix of every other. */
async function repairsOf(checker: DocumentChecker, source: Source): Promise<string[]> {
  const { findings } = await checker.check(source);
  const [first, ...others] = findings.filter(({ category, fixes }) => category === 'syntax' && fixes.length > 0);
  const rest = others.flatMap(({ fixes }) => fixes[0].edits);
  return first?.fixes.map(({ edits }) => applyEdits(source.text, [...edits, ...rest])) ?? [];
}

async function parserFor(engines: Engines, { language, settings }: Source): Promise<SnippetParser | undefined> {
  const grammar = settings?.grammar ?? (BUILT_IN_GRAMMARS.includes(language) ? language : undefined);
  if (grammar === undefined) {
    const name = engines.languages.named(language)?.treeSitter;
    return name === undefined ? undefined : treeSitterParser(await engines.parsers.load(name));
  }
  const formal = formalLanguage(engines.assets, grammar);
  return {
    tokens: (text) => formal.tokens(text),
    trees(text, k) {
      const trees = withinTime(PARSE_MILLISECONDS, () => formal.parse(text, { k }));
      if (!trees) throw new Error('Parsing this takes too long. Select less.');
      return trees;
    },
  };
}

function treeSitterParser(parser: TreeParser): SnippetParser {
  function treeOf(text: string): LabelledTree {
    const parsed = parser.parse(text);
    try {
      return labelled(parsed.rootNode);
    } finally {
      parsed.delete();
    }
  }
  return { tokens: (text) => leavesOf(treeOf(text)), trees: (text) => [{ tree: treeOf(text) }] };
}

function labelled(node: Node): LabelledTree {
  if (node.childCount === 0) return { label: node.type, text: node.text, children: [] };
  return { label: node.type, children: node.children.filter((child) => !child.isMissing).map(labelled) };
}

function leavesOf({ text, children }: LabelledTree): string[] {
  return text ? [text] : children.flatMap(leavesOf);
}
