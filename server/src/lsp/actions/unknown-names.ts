import type { CodeAction, Diagnostic } from 'vscode-languageserver/node';
import type { Span } from '../../core';
import { SOURCE } from '../protocol';
import type { DocumentRequest } from '../requests';
import type { TextBuffer } from '../text-buffer';
import { type ActionScope, rankedFixes } from './action';

/** How compilers and linters say that they do not know a name. */
const UNKNOWN_NAME = new RegExp(
  [
    'undefined|undeclared|unresolved|unknown|not (?:been )?(?:defined|declared|found)|implicit declaration',
    "(?:cannot|could not|can't|unable to) (?:find|import|access|resolve|be resolved)|failed to resolve",
    'does not (?:exist|name a type)|is not an? (?:known attribute|member)|has no |no (?:\\w+ ){1,4}named|no field',
  ].join('|'),
  'i',
);
/** Their codes, for an editor in another language: TypeScript, Rust, Pyright, Ruff and ESLint. */
const UNKNOWN_NAME_CODE =
  /^(2304|2305|2339|2551|2552|2724|E04(12|25|32|33)|E0599|E0609|reportUndefined.*|F821|no-undef)$/;
const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

/** These keep a menu quick, whatever is selected. */
const MAX_DIAGNOSTICS = 5;
const MAX_NAMES_TRIED = 3;

/** Our suggestions for the names that other tools report as unknown. */
export async function otherToolsFixes(
  scope: ActionScope,
  request: DocumentRequest,
  sent: Diagnostic[],
): Promise<CodeAction[]> {
  const { checked, buffer } = scope.document;
  if (!checked) return [];
  const actions: CodeAction[] = [];
  for (const diagnostic of sent.filter(marksUnknownName).slice(0, MAX_DIAGNOSTICS)) {
    for (const name of namesMeant(buffer, diagnostic).slice(0, MAX_NAMES_TRIED)) {
      const fixes = await request.perform(checked.suggestName(name));
      actions.push(...rankedFixes(scope, fixes, diagnostic));
      if (fixes.length > 0) break;
    }
  }
  return actions;
}

function marksUnknownName(diagnostic: Diagnostic): boolean {
  const { source, code } = diagnostic;
  return source !== SOURCE && (UNKNOWN_NAME_CODE.test(String(code)) || UNKNOWN_NAME.test(wordingOf(diagnostic)));
}

/**
 * The names on the diagnostic's line that it may mean, nearest to its columns first. The columns are only a hint:
 * Neovim 0.7 counts them in bytes.
 */
function namesMeant(buffer: TextBuffer, diagnostic: Diagnostic): Span[] {
  const line = buffer.lineSpan(diagnostic.range.start.line);
  const marked = buffer.spanOf(diagnostic.range);
  const names = [...buffer.slice(line).matchAll(NAME)]
    .map(({ 0: text, index }) => ({ text, start: line.start + index, end: line.start + index + text.length }))
    .sort((a, b) => Math.abs(a.start - marked.start) - Math.abs(b.start - marked.start));
  const mentioned = new Set(wordingOf(diagnostic).match(NAME));
  const isMarked = ({ start, end }: Span): boolean => start >= marked.start && end <= marked.end;
  return names.filter((name) => mentioned.has(name.text) || isMarked(name));
}

function wordingOf({ message }: Diagnostic): string {
  return typeof message === 'string' ? message : (message?.value ?? '');
}
