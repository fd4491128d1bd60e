import { type Connection, type InitializeParams, MessageType } from 'vscode-languageserver/node';
import { DocumentChecker, Assistant, type ChatModel, type SettingsContext, SettingsResolver } from '../checker';
import { messageOf } from '../core';
import { packageAssets, nodeFileSystem, programNetworks, ProjectFiles } from '../host';
import { Baselines } from './baselines';
import { type ClientFeatures, clientFeatures } from './capabilities';
import { EditorSettings } from './editor-settings';
import { FileChanges } from './file-changes';
import { Indexer } from './indexer';
import { Messages } from './messages';
import { Notebooks } from './notebooks';
import { type DocumentServices, OpenDocument } from './open-document';
import { OpenDocuments } from './open-documents';
import { Publisher } from './publisher';
import type { Scheduler } from './scheduler';

/** All that the server holds for one editor, from `initialize` on. */
export class EditorSession {
  readonly client: ClientFeatures;
  readonly checker: DocumentChecker;
  readonly resolver: SettingsResolver;
  readonly documents: OpenDocuments;
  readonly publisher: Publisher;
  readonly messages: Messages;
  readonly assistant: Assistant;
  private readonly editor: EditorSettings;
  private readonly indexer: Indexer;
  private readonly fileChanges: FileChanges;

  constructor(
    readonly connection: Connection,
    readonly scheduler: Scheduler,
    params: InitializeParams,
    openModel: () => ChatModel | undefined,
  ) {
    this.client = clientFeatures(params.capabilities ?? {});
    this.editor = new EditorSettings(connection, this.client, params, () => this.editorSettingsChanged());
    this.resolver = new SettingsResolver(nodeFileSystem, this.settingsContext());
    const roots = (): readonly string[] => this.editor.roots;
    const files = new ProjectFiles(roots);
    const log = (message: string): void => connection.console.error(message);
    const networks = programNetworks((message) => {
      log(message);
      this.messages.show(MessageType.Warning, message);
    });
    this.checker = new DocumentChecker(packageAssets(), { log, files, networks });
    this.messages = new Messages(connection);
    this.assistant = new Assistant(this.checker, this.usableModel(openModel));
    this.documents = new OpenDocuments({
      opened: () => this.showFaults(),
      closed: (document) => {
        if (document.path !== undefined) this.indexer.forget(document.path);
        this.publisher.clear(document);
        this.showFaults();
      },
    });
    this.publisher = new Publisher(connection, this.documents, this.client.pullsDiagnostics);
    const { resolver, documents, checker } = this;
    this.indexer = new Indexer({ connection, checker, files, resolver, scheduler, documents, roots });
    this.fileChanges = new FileChanges(connection, {
      isIgnored: (path) => files.isIgnored(path),
      lookAtSettings: () => this.refreshSettings(),
      scan: (when) =>
        when === 'now' ? this.indexer.scan() : this.editor.behaviour.enabled && this.indexer.scanIfRested(),
    });
    this.followDocuments();
  }

  /** The editor is ready for our requests. */
  start(): void {
    this.scheduler.holdUntil(this.editor.follow());
    this.fileChanges.start(this.client.watchesFiles);
  }

  stop(): void {
    this.fileChanges.stop();
  }

  settingsChanged(): void {
    this.publisher.repeat();
    this.documents.reconfigure();
    this.showFaults();
  }

  /** A mistyped endpoint must not keep the server from starting. */
  private usableModel(openModel: () => ChatModel | undefined): ChatModel | undefined {
    try {
      return openModel();
    } catch (error) {
      this.messages.show(MessageType.Warning, `Emend runs without a model, because ${messageOf(error)}`);
      return undefined;
    }
  }

  private followDocuments(): void {
    const { connection, documents, checker, resolver, scheduler } = this;
    const services: DocumentServices = {
      checker,
      resolver,
      baselines: new Baselines(resolver, (message) => this.messages.show(MessageType.Warning, message)),
      scheduler,
      encoding: this.client.encoding,
      behaviour: () => this.editor.behaviour,
      onRest: (document) => documents.recheckOthersSoon(document),
      onReport: (document) => {
        this.publisher.update(document);
        // Only now, so that the first findings never wait for the index.
        this.indexer.serve(document);
      },
    };
    connection.onDidOpenTextDocument(({ textDocument }) => {
      this.refreshSettings();
      documents.open(new OpenDocument(textDocument, services));
    });
    connection.onDidChangeTextDocument((params) => {
      documents.change(params);
      this.fileChanges.userIsActive();
    });
    connection.onDidSaveTextDocument(({ textDocument }) => {
      documents.get(textDocument.uri)?.rest();
      this.fileChanges.lookNow();
    });
    connection.onDidCloseTextDocument(({ textDocument }) => documents.close(textDocument.uri));

    const notebooks = new Notebooks(documents, services);
    const { synchronization } = connection.notebooks;
    synchronization.onDidOpenNotebookDocument((params) => notebooks.open(params));
    synchronization.onDidChangeNotebookDocument((params) => notebooks.change(params));
    synchronization.onDidSaveNotebookDocument((params) => notebooks.save(params));
    synchronization.onDidCloseNotebookDocument((params) => notebooks.close(params));
  }

  private settingsContext(): SettingsContext {
    return { ...this.editor.context, isRule: (id) => this.checker.rule(id) !== undefined };
  }

  private refreshSettings(): void {
    if (this.resolver.refresh()) this.settingsChanged();
  }

  private editorSettingsChanged(): void {
    this.resolver.configure(this.settingsContext());
    this.settingsChanged();
    this.indexer.scan();
  }

  private showFaults(): void {
    this.publisher.showFaults(this.editor.behaviour.enabled ? this.resolver.faults() : []);
  }
}
