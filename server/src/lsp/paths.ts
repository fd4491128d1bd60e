import { URI } from 'vscode-uri';
import { withForwardSlashes } from '../core';

/** The checker's form of a path: absolute, with forward slashes. Untitled buffers and the like have none. */
export function pathOf(uri: string): string | undefined {
  return /^file:/i.test(uri) ? withForwardSlashes(URI.parse(uri).fsPath) : undefined;
}

export function uriOf(path: string): string {
  return URI.file(path).toString();
}
