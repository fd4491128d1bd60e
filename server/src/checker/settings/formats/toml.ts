import type * as Toml from 'smol-toml';
import { LineTable, type Span } from '../../../core';
import { escapeRegExp } from '../patterns';
import { type KeyPath, valueAt } from '../validate';
import type { DataFile } from './data-file';

export function parseToml(text: string): DataFile {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects need it
  const { parse, TomlError } = require('smol-toml') as typeof Toml;
  try {
    const value = parse(text.replace(/\r(?!\n)/g, '\n'), { integersAsBigInt: 'asNeeded' });
    return { value, locate: (at) => search(text, value, at) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const lines = new LineTable(text);
    const line = lines.get(Math.min(error.line, lines.count));
    const start = Math.min(line.start + error.column - 1, line.end);
    const message = `${error.message.split('\n', 1)[0]}.`;
    return { value: undefined, error: { start, end: line.end, message }, locate: () => undefined };
  }
}

/** The parser keeps no places, so each key, or string in a list, is looked for after the one before it. */
function search(text: string, root: unknown, at: KeyPath): Span | undefined {
  const code = text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length));
  let found: Span | undefined;
  const advance = (source: string): void => {
    const pattern = new RegExp(source, 'g');
    pattern.lastIndex = found?.end ?? 0;
    const match = pattern.exec(code);
    if (match) found = { start: match.index, end: pattern.lastIndex };
  };
  const asKey = (key: string | number): string => `(?<![\\w-])${escapeRegExp(String(key))}(?=["']?[ \\t]*[=.\\]])`;
  at.forEach((key, depth) => {
    const [holder, value] = [depth, depth + 1].map((length) => valueAt(root, at.slice(0, length)));
    if (!Array.isArray(holder)) advance(asKey(key));
    else if (typeof value === 'string') advance(`'${escapeRegExp(value)}'|${escapeRegExp(JSON.stringify(value))}`);
    else for (let table = 0; table < Number(key); table++) advance(`${asKey(at[depth - 1])}(?=\\]\\])`);
  });
  return found;
}
