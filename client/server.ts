import { type LogOutputChannel, type TextEditor, window, workspace } from 'vscode';
import {
  type InitializeParams,
  LanguageClient,
  type LanguageClientOptions,
  State,
  TransportKind,
} from 'vscode-languageclient/node';
import {
  type InitializationOptions,
  READINGS_REQUEST,
  type Readings,
  VISIBLE_RANGE_NOTIFICATION,
} from '../server/src/lsp/protocol';
import { RepeatedDiagnostics } from './repeated-diagnostics';
import { TwinActions } from './twin-actions';

/** Documents that people write in. The others, such as diffs and output panes, are read-only. */
const WRITTEN_SCHEMES = ['file', 'untitled', 'vscode-userdata', 'vscode-vfs', 'vscode-notebook-cell'];
const COMMIT_BOX = { language: 'scminput' };

/** The language server's process. After a crash the client library starts it again, five times in three minutes. */
export class Server {
  private client: LanguageClient | undefined;
  /** Starts and stops run one after another, so that quick restarts never leave two servers. */
  private lastChange = Promise.resolve();
  private readonly repeated = new RepeatedDiagnostics(() => this.client?.code2ProtocolConverter);
  private readonly twins = new TwinActions();
  private readonly scrolling = window.onDidChangeTextEditorVisibleRanges(({ textEditor }) =>
    this.tellVisible(textEditor),
  );

  constructor(
    private readonly module: string,
    private readonly log: LogOutputChannel,
    private readonly onState: (state: State) => void,
  ) {}

  restart(): Promise<void> {
    void this.stop();
    return this.inTurn(() => {
      const process = { module: this.module, args: ['lsp', ...neuralFlags()], transport: TransportKind.stdio };
      this.client = new PushClient('emend', 'Emend', process, this.clientOptions());
      this.client.onDidChangeState(({ newState }) => {
        if (newState === State.Stopped) this.repeated.forget();
        this.onState(newState);
      });
      return this.client.start();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(async () => {
      const stopping = this.client;
      this.client = undefined;
      if (stopping?.isRunning()) await stopping.dispose();
    });
  }

  dispose(): void {
    this.repeated.dispose();
    this.scrolling.dispose();
  }

  /** How the server reads the selection, or the sentence or snippet at the cursor. */
  async readings({ document, selection }: TextEditor): Promise<Readings | null> {
    if (this.client?.state !== State.Running) throw new Error('The server is not running.');
    const convert = this.client.code2ProtocolConverter;
    const params = { textDocument: convert.asTextDocumentIdentifier(document), range: convert.asRange(selection) };
    return this.client.sendRequest(READINGS_REQUEST, params);
  }

  private tellVisible({ document, visibleRanges }: TextEditor): void {
    if (this.client?.state !== State.Running || visibleRanges.length === 0) return;
    const convert = this.client.code2ProtocolConverter;
    const range = convert.asRange(visibleRanges[0].union(visibleRanges.at(-1)!));
    void this.client.sendNotification(VISIBLE_RANGE_NOTIFICATION, {
      textDocument: convert.asTextDocumentIdentifier(document),
      range,
    });
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    this.lastChange = this.lastChange.then(change).catch((error) => {
      this.log.error(error);
      this.onState(State.Stopped);
    });
    return this.lastChange;
  }

  private clientOptions(): LanguageClientOptions {
    return {
      // Every language: the server knows which it checks, and a project may bring a grammar for any file.
      documentSelector: [...WRITTEN_SCHEMES.map((scheme) => ({ scheme })), COMMIT_BOX],
      initializationOptions: (): InitializationOptions => ({ trusted: workspace.isTrusted }),
      outputChannel: this.log,
      middleware: {
        didOpen: async (document, next) => {
          await next(document);
          window.visibleTextEditors
            .filter((editor) => editor.document === document)
            .forEach((editor) => this.tellVisible(editor));
        },
        handleDiagnostics: (uri, diagnostics, next) => this.repeated.receive(uri, diagnostics, next),
        provideCodeActions: (document, range, context, token, next) =>
          this.twins.without(document, range, async () => (await next(document, range, context, token)) ?? []),
      },
    };
  }
}

/** Asks for pushed diagnostics, because VS Code pulls them only for tabs, and the commit box has none. */
class PushClient extends LanguageClient {
  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    delete params.capabilities.textDocument?.diagnostic;
  }
}

/** Read from the user's own settings alone: a workspace must never choose where text is sent. */
function neuralFlags(): string[] {
  const settings = workspace.getConfiguration('emend.neural');
  const own = (key: string): string | undefined => settings.inspect<string>(key)?.globalValue;
  return own('endpoint') ? ['endpoint', 'model'].flatMap((key) => (own(key) ? `--${key}=${own(key)}` : [])) : [];
}
