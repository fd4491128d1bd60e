import { FILE_HEADERS_ONLY, createTwoFilesPatch } from 'diff';
import type { TextFile } from '../../host';
import { colors, print, printable } from '../terminal';

const PAINTS: Record<string, (text: string) => string> = { '+': colors.green, '-': colors.red, '@': colors.cyan };

/** On a terminal it is drawn for reading. Elsewhere it is a patch of the file's own bytes, which `git apply` takes. */
export function printDiff(name: string, before: TextFile, after: TextFile): void {
  if (before.text === after.text) return;
  if (process.stdout.isTTY) {
    const lines = patch(name, before.text, after.text).split(/\r?\n/).slice(0, -1);
    print(lines.map((line) => (PAINTS[line[0]] ?? String)(printable(line))).join('\n'));
  } else if (before.encoding.name === 'UTF-16') {
    process.stdout.write(patch(name, before.text, after.text));
  } else {
    // Latin-1 gives each byte a character of its own.
    process.stdout.write(patch(name, before.bytes.toString('latin1'), after.bytes.toString('latin1')), 'latin1');
  }
}

function patch(name: string, before: string, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
}
