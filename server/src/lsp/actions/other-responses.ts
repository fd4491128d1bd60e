import type { CodeAction } from 'vscode-languageserver/node';
import type { Finding } from '../../checker';
import { findingDiagnostic } from '../diagnostics';
import { ActionKind } from '../protocol';
import { type ActionScope, workspaceEdit } from './action';
import { command } from './commands';

/** These are about words that the dictionary has already, so adding them would change nothing. */
const KNOWN_WORD_RULES = new Set(['spelling/wrong-word', 'spelling/forbidden']);
const ONE_WORD = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}'’-]*$/u;

/** What a user can do about a finding other than fix it. */
export function otherResponses(scope: ActionScope, finding: Finding): CodeAction[] {
  const { uri, version } = scope.document;
  const { rule, start } = finding;
  const place = { uri, version, start, rule };
  const diagnostics = [findingDiagnostic(finding, scope.document)];
  const actions = [
    ...addWord(scope, finding),
    ignoreHere(scope, finding) ?? command('Ignore here until the file is closed', 'emend.dismiss', place),
    command(`Disable the rule ${rule}`, 'emend.disableRule', { uri, rule }),
    command('Explain this mistake', 'emend.explain', place),
  ];
  return actions.map((action) => ({ ...action, kind: ActionKind.quickFix, diagnostics }));
}

function addWord({ document }: ActionScope, finding: Finding): CodeAction[] {
  const written = document.buffer.slice(finding);
  if (finding.category !== 'spelling' || KNOWN_WORD_RULES.has(finding.rule) || !ONE_WORD.test(written)) return [];
  // An added word covers its possessive.
  const word = written.replace(/['’]s$/, '');
  const scopes = document.settingsPath === undefined ? ['user'] : ['project', 'user'];
  return scopes.map((scope) =>
    command(`Add '${word}' to the ${scope} dictionary`, 'emend.addWord', { uri: document.uri, word, scope }),
  );
}

/** A comment, where the language has them. */
function ignoreHere(scope: ActionScope, finding: Finding): CodeAction | undefined {
  const edit = scope.document.checked?.ignoreEdit(finding);
  return edit && { title: 'Ignore here', edit: workspaceEdit(scope, [edit]) };
}
