import { type CancellationToken, LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import type { Finding } from '../checker';
import { messageOf, type Span } from '../core';
import type { OpenDocument } from './open-document';
import type { Scheduler } from './scheduler';

/** How long a request waits for the check of a long document before it makes do with what is known. */
const PATIENCE_MILLISECONDS = 15;
/** How long "fix all" waits for the reader. No fix is safe in a sentence that it has yet to read. */
const READER_PATIENCE_MILLISECONDS = 5000;

/**
 * The waits of one request about a document. Each ends in the protocol's error if the editor cancels, or if the
 * document changes, because the request's positions then mean something else.
 */
export class DocumentRequest {
  private readonly version: number;

  constructor(
    private readonly document: OpenDocument,
    private readonly scheduler: Scheduler,
    private readonly token: CancellationToken,
  ) {
    this.version = document.version;
  }

  async allFindings(): Promise<readonly Finding[]> {
    await this.waitFor(this.document.whenChecked());
    await this.waitFor(this.document.whenRead('all', READER_PATIENCE_MILLISECONDS));
    return this.document.report.findings;
  }

  /** For a request that the user has made, and so those that are held back too. */
  async findingsSoFar(): Promise<readonly Finding[]> {
    await this.waitBriefly();
    return this.document.actionable;
  }

  async shownFindings(): Promise<readonly Finding[]> {
    if (!this.document.awaitsSave) await this.waitBriefly();
    return this.document.shown.findings;
  }

  /** Runs work ahead of the checks, for as long as its result is wanted. */
  perform<Result>(work: Iterator<void, Result> | AsyncIterator<void, Result>): Promise<Result> {
    const outcome = new Promise<Result>((resolve, reject) => {
      const next = async (): Promise<IteratorResult<void, void>> => {
        try {
          this.requireWanted();
          const step = await work.next();
          if (!step.done) return step;
          resolve(step.value);
        } catch (error) {
          reject(error);
        }
        return { done: true, value: undefined };
      };
      this.scheduler.first({ next });
    });
    return this.waitFor(outcome);
  }

  async waitFor<Result>(promise: Promise<Result>): Promise<Result> {
    const result = await unlessCancelled(promise, this.token);
    this.requireWanted();
    return result;
  }

  private waitBriefly(): Promise<void> {
    return this.waitFor(this.document.whenChecked(this.document.isLong ? PATIENCE_MILLISECONDS : undefined));
  }

  private requireWanted(): void {
    if (this.token.isCancellationRequested) throw cancelled();
    if (this.document.version !== this.version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
    }
  }
}

export function unlessCancelled<Result>(promise: Promise<Result>, token: CancellationToken): Promise<Result> {
  return new Promise((resolve, reject) => {
    if (token.isCancellationRequested) reject(cancelled());
    const listener = token.onCancellationRequested(() => reject(cancelled()));
    promise.then(resolve, reject).finally(() => listener.dispose());
  });
}

/** Gives the user an error's own words, which the library would bury in its own. */
export function failWithCause(error: unknown): never {
  throw error instanceof ResponseError ? error : new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error));
}

/** The findings that a selection overlaps or a cursor touches, those that fit it best first. */
export function findingsAt(findings: readonly Finding[], { start, end }: Span): Finding[] {
  const meets = (finding: Finding): boolean =>
    start === end || finding.start === finding.end
      ? finding.start <= end && start <= finding.end
      : finding.start < end && start < finding.end;
  const distance = (finding: Finding): number => Math.abs(finding.start - start) + Math.abs(finding.end - end);
  return findings.filter(meets).sort((a, b) => distance(a) - distance(b));
}

function cancelled(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}
