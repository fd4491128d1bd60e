import type { Connection, WorkDoneProgressReporter } from 'vscode-languageserver/node';

type Report = (reporter: WorkDoneProgressReporter) => void;

/** Returns the function to call with the number of files done. */
export function showProgress(connection: Connection, title: string, files: number): (done: number) => void {
  const tell = openProgress(connection);
  let shown = 0;
  tell((reporter) => reporter.begin(title, 0));
  return (done) => {
    const percentage = Math.floor((100 * done) / files);
    if (done === files) tell((reporter) => reporter.done());
    else if (percentage > shown) tell((reporter) => reporter.report(percentage, `${done} of ${files} files`));
    shown = percentage;
  };
}

export function showWait<Result>(connection: Connection, title: string, result: Promise<Result>): Promise<Result> {
  const tell = openProgress(connection);
  tell((reporter) => reporter.begin(title));
  return result.finally(() => tell((reporter) => reporter.done()));
}

/** Reports queue up until the editor accepts them, so that the work never waits for it. */
function openProgress(connection: Connection): (report: Report) => void {
  const accepted = connection.window.createWorkDoneProgress().catch(() => undefined);
  return (report) => void accepted.then((reporter) => reporter && report(reporter));
}
