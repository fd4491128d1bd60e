import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Page, chromium } from 'playwright-core';
import { EDITORS_FOLDER } from './install';

const ENTRY = join(EDITORS_FOLDER, 'node_modules/code-server/out/node/entry.js');
const VSIX = join(__dirname, '../../emend.vsix');
const OFFLINE = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];

export interface Window {
  /** Scratch space for VS Code's own files. */
  folder: string;
  project: string;
  /** Paths, by the payload key that VS Code takes them under, such as `openFile`. */
  payload: Record<string, string>;
  env?: Record<string, string>;
  settings?: object;
}

/** Opens real VS Code, with emend.vsix installed, in a headless browser. */
export async function withVsCode(window: Window, use: (page: Page) => Promise<void>) {
  const { folder, project, payload, settings } = window;
  const env = { ...process.env, ...window.env, XDG_DATA_HOME: join(folder, 'share'), EXTENSIONS_GALLERY: '{}' };
  const data = join(folder, 'data');
  const own = ['--config', join(folder, 'config.yaml'), '--user-data-dir', data];
  const args = [ENTRY, ...own, '--extensions-dir', join(folder, 'extensions')];
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User/settings.json'), JSON.stringify({ 'workbench.startupEditor': 'none', ...settings }));
  execFileSync(process.execPath, [...args, '--install-extension', VSIX], { env });

  const serve = ['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--disable-workspace-trust', ...OFFLINE];
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(process.execPath, [...args, ...serve], { env, detached: true });
  const exited = once(server, 'exit');
  try {
    const host = await listeningHost(server);
    const remote = Object.entries(payload).map(([key, path]) => [key, `vscode-remote://${host}${path}`]);
    const query = new URLSearchParams({ folder: project, payload: JSON.stringify(remote) });
    await withPage(`http://${host}/?${query}`, use);
  } finally {
    if (server.exitCode === null) process.kill(-server.pid!, 'SIGKILL');
    await exited;
  }
}

function listeningHost(server: ReturnType<typeof spawn>): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer) => {
      output += chunk;
      const host = /listening on http:\/\/([\d.:]+)\//.exec(output)?.[1];
      if (host) resolve(host);
    };
    server.stdout!.on('data', read);
    server.stderr!.on('data', read);
    server.on('exit', () => reject(new Error(`code-server did not start:\n${output}`)));
  });
}

async function withPage(url: string, use: (page: Page) => Promise<void>) {
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    // The browser may reach our own server, and nothing else.
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1100, height: 700 }, deviceScaleFactor: 1.5 });
    page.setDefaultTimeout(180_000);
    await page.goto(url);
    await use(page);
  } finally {
    await browser.close();
  }
}
