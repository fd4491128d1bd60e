import { linesOf, type Span } from '../../../core';
import type { DataFile } from './data-file';

interface Entry extends Span {
  readonly indent: number;
  readonly lines: string[];
}

/** As Python's configparser reads it: keys are in any case, and a value goes on over the lines indented under its key. */
export function parseIni(text: string): DataFile {
  const sections = new Map<string, Map<string, Entry>>();
  let section: Map<string, Entry> | undefined;
  let entry: Entry | undefined;
  let error: DataFile['error'];
  for (const line of linesOf(text)) {
    const content = line.text.trim();
    if (/^(?:[#;]|$)/.test(content)) continue;
    const indent = line.text.indexOf(content);
    const start = line.start + indent;
    const header = /^\[(.+)\]/.exec(content)?.[1];
    const delimiter = content.search(/[=:]/);
    if (entry && indent > entry.indent) {
      entry.lines.push(content);
    } else if (header !== undefined) {
      sections.set(header, (section = sections.get(header) ?? new Map()));
      entry = undefined;
    } else if (section && delimiter > 0) {
      const key = content.slice(0, delimiter).trimEnd();
      entry = { start, end: start + key.length, indent, lines: [content.slice(delimiter + 1)] };
      section.set(key.toLowerCase(), entry);
    } else {
      const message = section ? 'Expected "key = value".' : 'Expected a "[section]" first.';
      error ??= { start, end: start + content.length, message };
    }
  }
  const valuesOf = (entries: Map<string, Entry>): object =>
    Object.fromEntries([...entries].map(([key, { lines }]) => [key, lines.join('\n').trim()]));
  return {
    value: Object.fromEntries([...sections].map(([name, entries]) => [name, valuesOf(entries)])),
    error,
    locate: ([name, key]) => sections.get(String(name))?.get(String(key)),
  };
}
