import {
  type CodeAction,
  ErrorCodes,
  type ExecuteCommandParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
} from 'vscode-languageserver/node';
import type { Finding } from '../../checker';
import { pathOf } from '../paths';
import { failWithCause } from '../requests';
import type { EditorSession } from '../session';
import type { ActionScope } from './action';
import { explain, offerRewrite } from './assistance';

/** How long a change of settings waits for the documents to be checked again. */
const PATIENCE_MILLISECONDS = 1000;

/** Names a finding in one version of a document. */
interface Place {
  readonly uri: string;
  readonly version: number;
  readonly start: number;
  readonly rule: string;
}

/** The server carries these out itself, so they work in every editor. Each takes one argument. */
const COMMANDS = {
  async 'emend.addWord'(session: EditorSession, { uri, word, scope }: { uri?: string; word: string; scope?: string }) {
    const list = scope === 'project' ? 'project' : 'user';
    await session.resolver.addWord(required(word, 'word'), list, settingsPath(session, uri));
    await showNewFindings(session);
  },

  async 'emend.disableRule'(session: EditorSession, { uri, rule }: { uri?: string; rule: string }) {
    const file = await session.resolver.disableRule(required(rule, 'rule'), settingsPath(session, uri));
    session.messages.show(MessageType.Info, `${rule} is now off, in ${file}.`);
    await showNewFindings(session);
  },

  async 'emend.dismiss'(session: EditorSession, place: Place) {
    const { document, finding } = await findingAt(session, place);
    document.dismiss(finding);
  },

  // These two answer before the model does, because some editors freeze while a command runs.
  async 'emend.explain'(session: EditorSession, place: Place) {
    const { finding, ...scope } = await findingAt(session, place);
    void explain(scope, finding);
  },

  async 'emend.rewrite'(session: EditorSession, { uri, version, start }: Omit<Place, 'rule'>) {
    const document = session.documents.get(required(uri, 'uri'));
    const sentence = document?.version === version ? document?.checked?.sentenceAt(start) : undefined;
    if (!document?.checked || !sentence) throw staleAction();
    void offerRewrite({ session, document }, document.checked.language, sentence);
  },
};

type Commands = typeof COMMANDS;

export const COMMAND_NAMES = Object.keys(COMMANDS);

/** An action that has the editor call one of our commands. */
export function command<Name extends keyof Commands>(
  title: string,
  name: Name,
  argument: Parameters<Commands[Name]>[1],
): CodeAction {
  return { title, command: { title, command: name, arguments: [argument] } };
}

export async function execute(session: EditorSession, params: ExecuteCommandParams): Promise<null> {
  if (!COMMAND_NAMES.includes(params.command)) {
    throw new ResponseError(ErrorCodes.InvalidParams, `Emend has no command ${params.command}.`);
  }
  await COMMANDS[params.command as keyof Commands](session, params.arguments?.[0] ?? {}).catch(failWithCause);
  return null;
}

/** They go out before the command's answer, because Emacs 28 can overlook a message that comes right behind one. */
async function showNewFindings(session: EditorSession): Promise<void> {
  session.settingsChanged();
  await Promise.all(session.documents.all.map((document) => document.whenChecked(PATIENCE_MILLISECONDS)));
}

function required(value: unknown, name: string): string {
  if (typeof value === 'string' && value.trim() !== '') return value;
  throw new ResponseError(ErrorCodes.InvalidParams, `The command's argument needs a "${name}".`);
}

function settingsPath(session: EditorSession, uri: string | undefined): string | undefined {
  return uri === undefined ? undefined : (session.documents.get(uri)?.settingsPath ?? pathOf(uri));
}

async function findingAt(session: EditorSession, place: Place): Promise<ActionScope & { finding: Finding }> {
  const document = session.documents.get(required(place.uri, 'uri'));
  const find = (): Finding | undefined =>
    document?.actionable.find(({ start, rule }) => start === place.start && rule === place.rule);
  if (!find()) await document?.whenChecked();
  const finding = find();
  if (document?.version === place.version && finding) return { session, document, finding };
  throw staleAction();
}

function staleAction(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, 'The text has changed since this action was offered.');
}
