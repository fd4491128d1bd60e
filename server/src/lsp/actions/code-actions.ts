/**
 * The code actions on a finding, and the commands that carry them out.
 * It must not know how a fix is found, or depend on any one editor.
 */
import {
  type CodeAction,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Diagnostic,
} from 'vscode-languageserver/node';
import type { Finding } from '../../checker';
import type { Span } from '../../core';
import { findingDiagnostic } from '../diagnostics';
import { ActionKind, SOURCE } from '../protocol';
import { type DocumentRequest, findingsAt } from '../requests';
import { marksSameMistake } from '../same-mistake';
import { type ActionScope, rankedFixes, workspaceEdit } from './action';
import { command } from './commands';
import { otherResponses } from './other-responses';
import { otherToolsFixes } from './unknown-names';

/** A selection of a whole file would otherwise get a menu of thousands. */
const MAX_FINDINGS = 50;

/** Fixes come first, best first, and then the other ways to deal with a finding. */
export async function codeActions(
  scope: ActionScope,
  request: DocumentRequest,
  params: CodeActionParams,
): Promise<CodeAction[]> {
  const { only, triggerKind } = params.context;
  const isWanted = (kind = ''): boolean => !only?.length || only.some((base) => isOfKind(kind, base));
  const actions: CodeAction[] = [];
  if (isWanted(ActionKind.quickFix) || isWanted(ActionKind.fixSentence)) {
    actions.push(...(await quickFixes(scope, request, params)));
  }
  // Unless it is asked for by name, "fix all" only joins a menu that the user has opened on a finding.
  const joinsMenu = actions.length > 0 && triggerKind !== CodeActionTriggerKind.Automatic;
  if (only?.length ? isWanted(ActionKind.fixAll) : joinsMenu && scope.document.report.complete) {
    actions.push(...fixAll(scope, await request.allFindings()));
  }
  return actions.filter(({ kind }) => isWanted(kind));
}

function isOfKind(kind: string, base: string): boolean {
  return base === '' || kind === base || kind.startsWith(`${base}.`);
}

async function quickFixes(
  scope: ActionScope,
  request: DocumentRequest,
  params: CodeActionParams,
): Promise<CodeAction[]> {
  const { buffer } = scope.document;
  const span = buffer.spanOf(params.range);
  const isAutomatic = params.context.triggerKind === CodeActionTriggerKind.Automatic;
  const all = await (isAutomatic ? request.shownFindings() : request.findingsSoFar());
  const sent = params.context.diagnostics ?? [];
  const marked = markedByOthers(scope, all, sent);
  const here = findingsMeant(scope, all, params)
    .filter((finding) => !marked.has(finding))
    .slice(0, MAX_FINDINGS);
  const actions = [
    ...here.flatMap((finding) => rankedFixes(scope, finding.fixes, findingDiagnostic(finding, scope.document))),
    ...[...marked].slice(0, MAX_FINDINGS).flatMap(([finding, other]) => rankedFixes(scope, finding.fixes, other)),
    ...(await otherToolsFixes(scope, request, sent)),
    ...fixSentence(scope, all, span, params.context.only?.includes(ActionKind.fixSentence) ? 1 : 2),
    ...tagFence(scope, span),
    ...here.flatMap((finding) => otherResponses(scope, finding)),
    ...here.slice(0, 1).flatMap((finding) => rewriteSentence(scope, finding)),
  ];
  return withoutRepeats(actions);
}

/**
 * Some editors send the cursor with all the diagnostics of its line. Only those diagnostics' lines can be trusted:
 * Neovim 0.7 counts their columns in bytes.
 */
function findingsMeant({ document }: ActionScope, all: readonly Finding[], params: CodeActionParams): Finding[] {
  const { buffer } = document;
  const { line } = params.range.start;
  const atRange = findingsAt(all, buffer.spanOf(params.range));
  const sendsLine = params.context.diagnostics?.some(
    (sent) => sent.source === SOURCE && sent.range.start.line === line,
  );
  return atRange.length === 0 && sendsLine ? findingsAt(all, buffer.lineSpan(line)) : atRange;
}

/** The findings for which the editor has sent another source's diagnostic in place of ours, each with that one. */
function markedByOthers(
  { document }: ActionScope,
  all: readonly Finding[],
  sent: Diagnostic[],
): Map<Finding, Diagnostic> {
  const marked = new Map<Finding, Diagnostic>();
  const others = sent.filter(({ source }) => source !== SOURCE).slice(0, MAX_FINDINGS);
  for (const finding of others.length > 0 ? all : []) {
    const ours = findingDiagnostic(finding, document);
    const other = others.find((other) => marksSameMistake(other, ours));
    const isOurs = ({ source, code, range }: Diagnostic): boolean =>
      source === SOURCE && code === ours.code && range.start.line === ours.range.start.line;
    if (other && !sent.some(isOurs)) marked.set(finding, other);
  }
  return marked;
}

/** The first fixes of a sentence's findings together give its best reading. */
function fixSentence(scope: ActionScope, all: readonly Finding[], { start }: Span, fewest: number): CodeAction[] {
  const sentence = all.length >= fewest ? scope.document.checked?.sentenceAt(start) : undefined;
  if (!sentence) return [];
  const fixable = all.filter(
    (finding) => finding.start >= sentence.start && finding.end <= sentence.end && finding.fixes.length > 0,
  );
  return fixable.length >= fewest ? [firstFixes(scope, 'Fix this sentence', ActionKind.fixSentence, fixable)] : [];
}

function rewriteSentence({ session, document }: ActionScope, { start }: Span): CodeAction[] {
  if (!session.assistant.hasModel || !document.checked?.sentenceAt(start)) return [];
  const place = { uri: document.uri, version: document.version, start };
  return [{ ...command('Ask the model to rewrite this sentence', 'emend.rewrite', place), kind: ActionKind.quickFix }];
}

function tagFence(scope: ActionScope, { start }: Span): CodeAction[] {
  // It would have to find all the blocks first, and other requests would wait.
  if (scope.document.isInLongFirstCheck) return [];
  const fix = scope.document.checked?.fenceTagAt(start);
  return fix ? [{ title: fix.title, kind: ActionKind.quickFix, edit: workspaceEdit(scope, fix.edits) }] : [];
}

function fixAll(scope: ActionScope, all: readonly Finding[]): CodeAction[] {
  const safe = all.filter(({ fixes }) => fixes[0]?.safe);
  return safe.length > 0 ? [firstFixes(scope, `Apply all safe fixes (${safe.length})`, ActionKind.fixAll, safe)] : [];
}

function firstFixes(scope: ActionScope, title: string, kind: string, findings: readonly Finding[]): CodeAction {
  const diagnostics = findings.map((finding) => findingDiagnostic(finding, scope.document));
  const edits = findings.flatMap(({ fixes }) => fixes[0].edits);
  return { title, kind, diagnostics, edit: workspaceEdit(scope, edits) };
}

function withoutRepeats(actions: readonly CodeAction[]): CodeAction[] {
  const byEffect = new Map<string, CodeAction>();
  for (const action of actions) {
    const effect = JSON.stringify(action.edit ?? action.command);
    if (!byEffect.has(effect)) byEffect.set(effect, action);
  }
  return [...byEffect.values()];
}
