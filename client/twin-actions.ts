import { setTimeout as sleep } from 'node:timers/promises';
import { type CodeAction, CodeActionKind, type Command, type Range, type TextDocument, commands } from 'vscode';
import { applyEdits } from '../server/src/core/edits';
import { SOURCE } from '../server/src/lsp/protocol';

type Action = CodeAction | Command;

/** A menu waits no longer than this for the other extensions. */
const PATIENCE_MILLISECONDS = 2000;
/** Some extensions work out an action's edit only when asked to. */
const MAX_RESOLVED = 20;

/** Leaves out our fixes for another source's diagnostic where some extension offers the same change. */
export class TwinActions {
  /** By place. Asking all extensions asks us again, and these are the answer. */
  private readonly asking = new Map<string, Action[]>();

  async without(document: TextDocument, range: Range, provide: () => Promise<Action[]>): Promise<Action[]> {
    const { start, end } = range;
    const place = [document.uri, document.version, start.line, start.character, end.line, end.character].join();
    const known = this.asking.get(place);
    if (known) return known;
    const ours = await provide();
    if (!ours.some(isForOtherSource)) return ours;

    this.asking.set(place, ours);
    try {
      const all = await Promise.race([quickFixesAt(document, range), sleep(PATIENCE_MILLISECONDS, [])]);
      const offered = all.map((action) => resultOf(action, document));
      const isTwin = (action: Action): boolean => {
        const result = resultOf(action, document);
        return result !== undefined && offered.filter((other) => other === result).length > 1;
      };
      return ours.filter((action) => !isForOtherSource(action) || !isTwin(action));
    } finally {
      this.asking.delete(place);
    }
  }
}

function isForOtherSource(action: Action): boolean {
  return (action as CodeAction).diagnostics?.some(({ source }) => source !== SOURCE) ?? false;
}

/** Every extension's, ours among them. */
function quickFixesAt({ uri }: TextDocument, range: Range): Thenable<Action[]> {
  return commands
    .executeCommand<Action[]>(
      'vscode.executeCodeActionProvider',
      uri,
      range,
      CodeActionKind.QuickFix.value,
      MAX_RESOLVED,
    )
    .then(
      (actions) => actions ?? [],
      () => [],
    );
}

/** The document's text after an action, as two extensions may cut the same change into different edits. */
function resultOf(action: Action, document: TextDocument): string | undefined {
  const edits = (action as CodeAction).edit?.get(document.uri) ?? [];
  const inOffsets = edits.map(({ range, newText }) => ({
    start: document.offsetAt(range.start),
    end: document.offsetAt(range.end),
    text: newText,
  }));
  return edits.length > 0 ? applyEdits(document.getText(), inOffsets) : undefined;
}
