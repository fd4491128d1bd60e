import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type CancellationToken,
  type ClientCapabilities,
  type CodeAction,
  type Diagnostic,
  type MessageConnection,
  type TextEdit,
  type WorkspaceEdit,
  createMessageConnection,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export const CLI = join(__dirname, '../../dist/cli.js');

export interface ClientOptions {
  /** The workspace's folders. */
  root?: string | string[];
  capabilities?: ClientCapabilities;
  /** The `emend` section of the editor's settings. */
  settings?: object;
  /** Laid over the parameters of `initialize`. */
  initialize?: object;
  env?: Record<string, string>;
  flags?: string[];
  nodeArguments?: string[];
  /** By default, this Node and the checkout's build. */
  program?: { node: string; cli: string };
}

/** A request or notification from the server. */
export interface Received {
  method: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  params: any;
}

/** An editor in miniature, which drives the built server over standard input and output. */
export class LspClient {
  readonly connection: MessageConnection;
  readonly exitCode: Promise<number | null>;
  /** All that the server sent, but for diagnostics, of which `published` keeps the latest. */
  readonly received: Received[] = [];
  readonly published = new Map<string, { version?: number; diagnostics: Diagnostic[] }>();
  readonly documents = new Map<string, ClientDocument>();
  /** Stands in for the user's own settings folder, unless `env` names another. */
  readonly userFolder = mkdtempSync(join(tmpdir(), 'emend-user-'));
  settings: object | undefined;
  capabilities: Record<string, unknown> = {};
  private readonly process: ChildProcessWithoutNullStreams;
  private readonly watchers = new Set<() => void>();

  /** Starts the server, but does not initialize it. */
  constructor({ env, flags = [], nodeArguments = [], settings, program }: ClientOptions = {}) {
    this.settings = settings;
    const { node, cli } = program ?? { node: process.execPath, cli: CLI };
    this.process = spawn(node, [...nodeArguments, cli, 'lsp', '--stdio', ...flags], {
      env: { ...process.env, XDG_CONFIG_HOME: this.userFolder, ...env },
    });
    this.process.stderr.pipe(process.stderr);
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification((method, params) => void this.receive({ method, params }));
    this.connection.onNotification('$/progress', (params) => void this.receive({ method: '$/progress', params }));
    this.connection.onRequest((method, params) => this.receive({ method, params }));
    this.connection.listen();
    this.exitCode = once(this.process, 'close').then(([code]) => {
      this.connection.dispose();
      rmSync(this.userFolder, { recursive: true, force: true });
      return code;
    });
  }

  static async start(options: ClientOptions = {}): Promise<LspClient> {
    const client = new LspClient(options);
    const folders = [options.root ?? []].flat().map((root) => ({ uri: pathToFileURL(root).href, name: root }));
    const workspace = { configuration: options.settings && true, ...options.capabilities?.workspace };
    const result = await client.request<{ capabilities: Record<string, unknown> }>('initialize', {
      processId: process.pid,
      rootUri: folders[0]?.uri ?? null,
      workspaceFolders: folders.length > 0 ? folders : null,
      capabilities: { ...options.capabilities, workspace },
      ...options.initialize,
    });
    client.capabilities = result.capabilities;
    await client.notify('initialized', {});
    return client;
  }

  get pid(): number {
    return this.process.pid!;
  }

  request<Result>(method: string, params: object, token?: CancellationToken): Promise<Result> {
    return token ? this.connection.sendRequest(method, params, token) : this.connection.sendRequest(method, params);
  }

  notify(method: string, params: object): Promise<void> {
    return this.connection.sendNotification(method, params);
  }

  open(uri: string, languageId: string, text: string): ClientDocument {
    const document = new ClientDocument(this, TextDocument.create(uri, languageId, 1, text));
    this.documents.set(uri, document);
    this.published.delete(uri);
    void this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return document;
  }

  /** Resolves to the first truthy result of `look`, which runs after each message from the server. */
  until<Result>(look: () => Result): Promise<NonNullable<Result>> {
    return new Promise((resolve) => {
      const watcher = () => {
        const result = look();
        if (!result) return;
        this.watchers.delete(watcher);
        resolve(result);
      };
      this.watchers.add(watcher);
      watcher();
    });
  }

  /** The parameters of all that the server sent with this method. */
  all(method: string): Received['params'][] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  apply({ changes = {}, documentChanges = [] }: WorkspaceEdit): void {
    for (const [uri, edits] of Object.entries(changes)) this.documents.get(uri)!.applyEdits(edits);
    for (const change of documentChanges) {
      if (!('textDocument' in change)) throw new Error(`Unexpected ${change.kind} operation`);
      const document = this.documents.get(change.textDocument.uri)!;
      if (change.textDocument.version !== document.version) throw new Error('The edit is for another version');
      document.applyEdits(change.edits as TextEdit[]);
    }
  }

  /** Shuts the server down in good order, and resolves to its exit code. */
  async stop(): Promise<number | null> {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    return this.exitCode;
  }

  kill(): Promise<unknown> {
    this.process.kill();
    return this.exitCode;
  }

  private receive({ method, params }: Received): unknown {
    if (method === 'textDocument/publishDiagnostics') this.published.set(params.uri, params);
    else this.received.push({ method, params });
    if (method === 'workspace/applyEdit') this.apply(params.edit);
    for (const watcher of this.watchers) watcher();
    if (method === 'workspace/configuration') return [this.settings ?? null];
    if (method === 'window/showMessageRequest') return params.actions?.[0] ?? null;
    return method === 'workspace/applyEdit' ? { applied: true } : null;
  }
}

/** Offsets and positions count UTF-16 units. */
export class ClientDocument {
  constructor(
    private readonly client: LspClient,
    private readonly document: TextDocument,
  ) {}

  get uri(): string {
    return this.document.uri;
  }

  get version(): number {
    return this.document.version;
  }

  get text(): string {
    return this.document.getText();
  }

  range(start: number, end = start) {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  /** The text that each diagnostic marks. */
  marked(diagnostics: readonly Diagnostic[]): string[] {
    return diagnostics.map(({ range }) => this.document.getText(range));
  }

  edit(start: number, end: number, text: string): void {
    this.applyEdits([{ range: this.range(start, end), newText: text }]);
  }

  /** At the end of the text. */
  type(text: string): void {
    this.edit(this.text.length, this.text.length, text);
  }

  save(): void {
    void this.client.notify('textDocument/didSave', { textDocument: { uri: this.uri } });
  }

  applyEdits(edits: readonly TextEdit[]): void {
    const offset = (edit: TextEdit) => this.document.offsetAt(edit.range.start);
    const lastFirst = edits.toSorted((a, b) => offset(a) - offset(b)).reverse();
    const contentChanges = lastFirst.map(({ range, newText }) => ({ range, text: newText }));
    TextDocument.update(this.document, contentChanges, this.version + 1);
    const textDocument = { uri: this.uri, version: this.version };
    void this.client.notify('textDocument/didChange', { textDocument, contentChanges });
  }

  /** Pushed diagnostics for the current version that `accept` takes. A long document's first may be partial. */
  diagnostics(accept: (diagnostics: Diagnostic[]) => boolean = () => true): Promise<Diagnostic[]> {
    return this.client.until(() => {
      const { version, diagnostics = [] } = this.client.published.get(this.uri) ?? {};
      return version === this.version && accept(diagnostics) ? diagnostics : undefined;
    });
  }

  /** The diagnostics of a finished check, by pulling them. */
  async pulled(): Promise<Diagnostic[]> {
    return (await this.ask<{ items: Diagnostic[] }>('textDocument/diagnostic')).items;
  }

  /** The same, with none held back. */
  settled(): Promise<Diagnostic[]> {
    this.save();
    return this.pulled();
  }

  actionsAt(start: number, end = start, context: object = {}): Promise<CodeAction[]> {
    const range = this.range(start, end);
    return this.ask('textDocument/codeAction', { range, context: { diagnostics: [], ...context } });
  }

  async run({ edit, command }: CodeAction): Promise<void> {
    if (edit) this.client.apply(edit);
    if (command) await this.client.request('workspace/executeCommand', command);
  }

  ask<Result>(method: string, params: object = {}, token?: CancellationToken): Promise<Result> {
    return this.client.request(method, { textDocument: { uri: this.uri }, ...params }, token);
  }

  close(): void {
    this.client.documents.delete(this.uri);
    void this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }
}
