import { positionReader } from '../../../core/lines';
import type { Fix, Span } from '../../../core/problem';
import { Binding, type FileScopes } from '../resolution/scopes';
import type { Entry } from '../resolution/tables';
import { baseName, folderOf, relativePath } from '../workspace/paths';

/** The second sentence of a message: the suggestion, and where it is declared. */
export function didYouMean(entry: Entry, from: FileScopes): string {
  if (entry instanceof Binding) {
    const verb = entry.kind === 'import' ? 'imported' : 'declared';
    return `Did you mean '${entry.name}', ${verb} ${placeOf(entry, from)}?`;
  }
  return entry.origin ? `Did you mean '${entry.name}', declared ${entry.origin}?` : `Did you mean '${entry.name}'?`;
}

export function replacement(name: string, spans: readonly Span[]): Fix {
  return {
    title: `Change to '${name}'`,
    safe: false,
    edits: spans.map(({ start, end }) => ({ start, end, text: name })),
  };
}

function placeOf({ scope: { file }, start }: Binding, from: FileScopes): string {
  const { line } = positionReader(file.source.text)(start);
  if (file === from) return `on line ${line}`;
  const path = file.source.path!;
  const here = from.source.path;
  return `in ${here === undefined ? baseName(path) : relativePath(folderOf(here), path)} on line ${line}`;
}
