/** Turns published data sets into the lines of training files. Each function takes the file or folder as published. */
import { UNIT_COSTS, editCost } from '../../../server/src/automata/levenshtein';
import { filesUnder, readText } from '../files';

/** The genres under CC BY. The others forbid commercial use, or ask that derived work be shared alike. */
const GUM_FILE = /GUM_(?:academic|court|interview|news)_\w+\.ptb$/;
const MASC_FILE = /[\\/](?:spoken|written)[\\/].*\.txt$/;
const MAX_PYTHON_EDITS = 2;
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;

/** NLTK's `masc_tagged` has a sentence a line already, in many files. */
export function mascLines(folder: string): string[] {
  return filesUnder(folder, MASC_FILE)
    .flatMap((file) => linesOf(file).map(onOneLine))
    .filter(Boolean);
}

/** GUM's `const` has indented trees, with a blank line after each. */
export function gumLines(folder: string): string[] {
  return filesUnder(folder, GUM_FILE).flatMap((file) => {
    const trees = readText(file)
      .split(/\n\s*\n/)
      .map(onOneLine)
      .filter(Boolean);
    if (!trees.every((tree) => tree.startsWith('(ROOT '))) throw new Error(`${file} holds something other than trees`);
    return trees;
  });
}

/** TOEFL-Spell's `Annotations.tsv` is a table with a header. Its fields are not quoted. */
export function misspellingLines(file: string): string[] {
  const [header = [], ...rows] = linesOf(file)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  const columns = ['Misspelling', 'Correction'].map((name) => {
    if (!header.includes(name)) throw new Error(`${file} has no column named ${name}`);
    return header.indexOf(name);
  });
  return rows.map((row) => columns.map((column) => row[column]).join('\t'));
}

/** cstk has four lines for a repair: the kinds of its tokens before and after, then the two texts in Base64. */
export function pythonRepairLines(file: string): string[] {
  const lines = readText(file).trimEnd().split(/\r?\n/);
  const repairs: string[] = [];
  for (let at = 0; at < lines.length; at += 4) {
    const [text, fixed] = [at + 2, at + 3].map((line) => {
      if (!BASE64.test(lines[line] ?? '')) throw new Error(`${file}:${line + 1}: expected a snippet in Base64`);
      return Buffer.from(lines[line], 'base64').toString();
    });
    const distance = tokenDistance(lines[at].split(' '), lines[at + 1].split(' '));
    if (distance > 0 && distance <= MAX_PYTHON_EDITS) repairs.push(JSON.stringify({ text, fixed, distance }));
  }
  return repairs;
}

function tokenDistance(before: readonly string[], after: readonly string[]): number {
  const kinds = [...new Set([...before, ...after])];
  const spelt = (tokens: readonly string[]): string =>
    String.fromCharCode(...tokens.map((kind) => 1 + kinds.indexOf(kind)));
  return editCost(spelt(before), spelt(after), { ...UNIT_COSTS, transpose: () => 2 });
}

function linesOf(file: string): string[] {
  return readText(file).split(/\r?\n/);
}

function onOneLine(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
