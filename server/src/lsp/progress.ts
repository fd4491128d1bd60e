import type { Connection, WorkDoneProgressReporter } from 'vscode-languageserver/node';

/** Returns the function to call with the number of files done. The work never waits for the editor to accept it. */
export function showProgress(connection: Connection, title: string, files: number): (done: number) => void {
  const accepted = connection.window.createWorkDoneProgress().catch(() => undefined);
  const tell = (report: (reporter: WorkDoneProgressReporter) => void): void =>
    void accepted.then((reporter) => reporter && report(reporter));
  let shown = 0;
  tell((reporter) => reporter.begin(title, 0));
  return (done) => {
    const percentage = Math.floor((100 * done) / files);
    if (done === files) tell((reporter) => reporter.done());
    else if (percentage > shown) tell((reporter) => reporter.report(percentage, `${done} of ${files} files`));
    shown = percentage;
  };
}
