import { type Connection, DidChangeWatchedFilesNotification } from 'vscode-languageserver/node';
import { pathOf } from './paths';

/** How often files are looked at for changes that the editor does not report. */
const POLL_MILLISECONDS = 1000;
/** A checkout or a build reports many batches of files, and one look serves for all that come so close together. */
const BATCH_MILLISECONDS = 100;

export interface FileChangeListener {
  /** Looks at the settings files, which is cheap. */
  lookAtSettings(): void;
  isIgnored(path: string): boolean;
  /** Scans the workspace: at once, or only if the last scan was long enough ago. */
  scan(when: 'now' | 'if rested'): void;
}

/** Says when to look for changes on disk. If the editor watches the workspace, an idle server has no timer running. */
export class FileChanges {
  private poll: NodeJS.Timeout | undefined;
  private batch: NodeJS.Timeout | undefined;
  private lookedAt = 0;

  constructor(
    private readonly connection: Connection,
    private readonly listener: FileChangeListener,
  ) {
    const look = (): void => this.lookNow();
    connection.onDidChangeWatchedFiles(({ changes }) => {
      const paths = changes.flatMap(({ uri }) => pathOf(uri) ?? []);
      // A build may write to an ignored folder for minutes on end.
      if (this.batch || paths.every((path) => listener.isIgnored(path))) listener.lookAtSettings();
      else this.batch = setTimeout(look, BATCH_MILLISECONDS);
    });
    connection.workspace.onDidCreateFiles(look);
    connection.workspace.onDidRenameFiles(look);
    connection.workspace.onDidDeleteFiles(look);
  }

  /** Polls until the editor has agreed to watch. */
  start(editorWatches: boolean): void {
    this.poll = setInterval(() => {
      this.listener.lookAtSettings();
      this.listener.scan('if rested');
    }, POLL_MILLISECONDS);
    if (!editorWatches) return;
    this.connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
      .then(
        () => clearInterval(this.poll),
        () => {},
      );
  }

  stop(): void {
    clearInterval(this.poll);
    clearTimeout(this.batch);
  }

  lookNow(): void {
    clearTimeout(this.batch);
    this.batch = undefined;
    this.listener.lookAtSettings();
    this.listener.scan('now');
  }

  /** The user's own settings lie outside the workspace, where the editor does not watch. */
  userIsActive(): void {
    if (performance.now() - this.lookedAt < POLL_MILLISECONDS) return;
    this.lookedAt = performance.now();
    this.listener.lookAtSettings();
  }
}
