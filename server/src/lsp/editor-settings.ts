import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Connection,
  DidChangeConfigurationNotification,
  type InitializeParams,
  type WorkspaceFoldersChangeEvent,
} from 'vscode-languageserver/node';
import type { SettingsContext } from '../checker';
import { userFolder } from '../host';
import type { ClientFeatures } from './capabilities';
import { pathOf, uriOf } from './paths';
import { type InitializationOptions, SOURCE } from './protocol';

/** The first check waits this long for the editor's settings, so that it shows nothing that they would take back. */
const PATIENCE_MILLISECONDS = 200;

/** The settings that are an editor's alone: a project cannot set them, and the command line has no use for them. */
export interface Behaviour {
  readonly enabled: boolean;
  readonly checkOn: 'type' | 'save';
}

/** All that the editor says about settings: its own, its folders, and whether it trusts them. It may say nothing. */
export class EditorSettings {
  roots: readonly string[];
  private readonly initial: InitializationOptions;
  private pushed: unknown;
  private pulled: unknown;

  constructor(
    private readonly connection: Connection,
    private readonly client: ClientFeatures,
    { initializationOptions, workspaceFolders, rootUri, rootPath }: InitializeParams,
    private readonly onChange: () => void,
  ) {
    this.initial = { ...initializationOptions, ...initializationOptions?.[SOURCE] };
    const onlyRoot = rootUri || (rootPath ? uriOf(rootPath) : undefined);
    this.roots = pathsOf(workspaceFolders?.length ? workspaceFolders : onlyRoot ? [{ uri: onlyRoot }] : []);
  }

  get context(): SettingsContext {
    return {
      roots: this.roots,
      userFolder: userFolder(),
      editor: this.section,
      trusted: this.initial.trusted !== false,
    };
  }

  get behaviour(): Behaviour {
    const { enabled, checkOn } = this.section;
    return { enabled: enabled !== false, checkOn: checkOn === 'save' ? 'save' : 'type' };
  }

  /** Follows changes from now on. Resolves once the first settings have come, or are late. */
  async follow(): Promise<void> {
    const { connection, client } = this;
    connection.onDidChangeConfiguration(async (params) => {
      this.pushed = params?.settings?.[SOURCE];
      await this.pull();
      this.onChange();
    });
    if (client.workspaceFolders) connection.workspace.onDidChangeWorkspaceFolders((change) => this.moveRoots(change));
    if (client.registersConfiguration) {
      void connection.client.register(DidChangeConfigurationNotification.type, { section: SOURCE });
    }
    const first = this.pull().then(() => this.pulled && this.onChange());
    await Promise.race([first, sleep(PATIENCE_MILLISECONDS)]);
  }

  private get section(): Record<string, unknown> {
    return Object.assign({}, { ...this.initial }, this.pushed, this.pulled);
  }

  private async pull(): Promise<void> {
    if (!this.client.answersConfiguration) return;
    // Some editors answer with an error when they have no such section.
    this.pulled = await this.connection.workspace.getConfiguration(SOURCE).catch(() => undefined);
  }

  private moveRoots({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = pathsOf(removed);
    this.roots = [...new Set([...this.roots.filter((root) => !gone.includes(root)), ...pathsOf(added)])];
    this.onChange();
  }
}

function pathsOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri)?.replace(/(?<=[^/:])\/$/, '') ?? []);
}
