import { Disposable, StatusBarAlignment, ThemeColor, languages, window, workspace } from 'vscode';
import { State } from 'vscode-languageclient/node';
import { SOURCE } from '../server/src/lsp/protocol';

/** Shows whether the server runs, and how many findings the active document has. */
export class StatusItem {
  private readonly item = window.createStatusBarItem('emend.status', StatusBarAlignment.Right);
  private readonly listeners = Disposable.from(
    languages.onDidChangeDiagnostics(() => this.show(this.state)),
    workspace.onDidChangeConfiguration(() => this.show(this.state)),
    window.onDidChangeActiveTextEditor(() => this.show(this.state)),
  );
  private state = State.Starting;

  constructor() {
    this.item.name = 'Emend';
    this.item.show();
  }

  show(state: State): void {
    this.state = state;
    const stopped = state !== State.Running && state !== State.Starting;
    this.item.command = stopped ? 'emend.restart' : 'emend.showCommands';
    this.item.backgroundColor = stopped ? new ThemeColor('statusBarItem.warningBackground') : undefined;
    if (stopped) this.say('$(error) Emend', 'Emend has stopped. Click to start it again.');
    else if (state === State.Starting) this.say('$(loading~spin) Emend', 'Emend is starting');
    else if (workspace.getConfiguration(SOURCE).get('enabled') === false) this.sayOff();
    else this.sayCount();
  }

  dispose(): void {
    this.listeners.dispose();
    this.item.dispose();
  }

  private sayOff(): void {
    this.item.command = {
      title: 'Open the setting',
      command: 'workbench.action.openSettings',
      arguments: ['emend.enabled'],
    };
    this.say('$(circle-slash) Emend', 'Emend is switched off. Click to open the setting.');
  }

  private sayCount(): void {
    const uri = window.activeTextEditor?.document.uri;
    const count = uri ? languages.getDiagnostics(uri).filter(({ source }) => source === SOURCE).length : 0;
    if (count === 0) this.say('$(check) Emend', 'Emend has no findings here');
    else this.say(`$(edit) Emend: ${count}`, `Emend has ${count} ${count === 1 ? 'finding' : 'findings'} here`);
  }

  private say(text: string, tooltip: string): void {
    this.item.text = text;
    this.item.tooltip = tooltip;
  }
}
