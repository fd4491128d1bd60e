import { type Connection, type MessageType, ShowMessageNotification } from 'vscode-languageserver/node';

/** Messages that the editor shows to the user. */
export class Messages {
  constructor(private readonly connection: Connection) {}

  show(type: MessageType, text: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(text) });
  }

  async confirm(question: string, button: string): Promise<boolean> {
    const choice = await this.connection.window.showInformationMessage(withoutLinks(question), { title: button });
    return choice?.title === button;
  }
}

/** VS Code would turn a Markdown link in a quoted sentence into a button, which may run a command. */
function withoutLinks(text: string): string {
  return text.replaceAll('](', '] (');
}
