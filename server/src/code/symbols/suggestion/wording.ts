import { LineTable, type Fix, type Span } from '../../../core';
import { type FileScopes, Binding, type SymbolEntry } from '../resolution/scopes';
import { UNKNOWN_IMPORT, UNKNOWN_MEMBER, UNKNOWN_NAME } from '../rules';
import { baseName, folderOf, relativePath } from '../workspace/paths';
import type { Suspect } from './suspects';

/** The second sentence of a message: the suggestion, and where it is declared. */
export function didYouMean(entry: SymbolEntry, from: FileScopes): string {
  if (entry instanceof Binding) {
    const verb = entry.kind === 'import' ? 'imported' : 'declared';
    return `Did you mean '${entry.name}', ${verb} ${placeOf(entry, from)}?`;
  }
  return entry.origin ? `Did you mean '${entry.name}', declared ${entry.origin}?` : `Did you mean '${entry.name}'?`;
}

/** The rule that a suspect breaks, and the first sentence of its message. */
export function faultOf({ use: { item }, owner }: Suspect): { rule: string; fault: string } {
  if (!owner) return { rule: UNKNOWN_NAME, fault: `'${item.name}' is not declared here.` };
  if (owner.isCall) {
    const callee = owner.label ? `'${owner.label}'` : 'This function';
    return { rule: UNKNOWN_MEMBER, fault: `${callee} has no parameter '${item.name}'.` };
  }
  const subject = owner.label ? `'${owner.label}'` : owner.isModule ? 'This module' : 'This object';
  return item.role === 'import'
    ? { rule: UNKNOWN_IMPORT, fault: `${subject} does not provide '${item.name}'.` }
    : { rule: UNKNOWN_MEMBER, fault: `${subject} has no member '${item.name}'.` };
}

export function replacement(name: string, spans: readonly Span[]): Fix {
  return {
    title: `Change to '${name}'`,
    safe: false,
    edits: spans.map(({ start, end }) => ({ start, end, text: name })),
  };
}

function placeOf({ scope: { file }, start }: Binding, from: FileScopes): string {
  const line = new LineTable(file.source.text.slice(0, start)).count;
  if (file === from) return `on line ${line}`;
  const path = file.source.path!;
  const here = from.source.path;
  return `in ${here === undefined ? baseName(path) : relativePath(folderOf(here), path)} on line ${line}`;
}
