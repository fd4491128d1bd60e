import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { CodeAction } from 'vscode-languageserver/node';
import { type ClientDocument, type ClientOptions, LspClient } from '../support/lsp-client';

/** A server for one test. */
export async function startClient(options: ClientOptions = {}) {
  const client = await LspClient.start(options);
  onTestFinished(async () => void (await client.kill()));
  return client;
}

/** One server for a whole file of tests. `open` gives each a new untitled buffer. */
export function sharedClient(options: ClientOptions = {}) {
  let buffers = 0;
  const shared = {
    client: undefined as unknown as LspClient,
    open: (language: string, text: string) => shared.client.open(`untitled:Untitled-${++buffers}`, language, text),
  };
  beforeAll(async () => void (shared.client = await LspClient.start(options)));
  afterAll(async () => expect(await shared.client.stop()).toBe(0));
  return shared;
}

/** A folder of files that lasts for one test. */
export function project(files: Record<string, string> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'emend-lsp-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, text: string) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  return { root, path, write, uri: (name: string) => pathToFileURL(path(name)).href };
}

/** Waits until the pushed diagnostics mark exactly these texts. */
export async function expectMarked(document: ClientDocument, texts: string[]) {
  await expect.poll(async () => document.marked(await document.diagnostics()), { timeout: 60_000 }).toEqual(texts);
}

export function actionsOn(document: ClientDocument, text: string, context?: object) {
  const start = document.text.indexOf(text);
  return document.actionsAt(start, start + text.length, context);
}

export function titled(actions: readonly CodeAction[], title: string): CodeAction {
  expect(actions.map((action) => action.title)).toContainEqual(expect.stringContaining(title));
  return actions.find((action) => action.title.includes(title))!;
}
