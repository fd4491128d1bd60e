/** Retakes the pictures in docs/images/ in real VS Code. Run `npm run package` first. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { withVsCode } from './code-server';
import { setup } from './install';

const IMAGES = join(__dirname, '../../docs/images');
const NOTES = `# Release notes

\`\`\`json
{ "name": "demo" "version": "2.0.0" }
\`\`\`

This version is faster then the last one.
It can recieve a update while it runs.
`;
const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'editor.minimap.enabled': false,
  'editor.fontSize': 16,
  'breadcrumbs.enabled': false,
};

async function takePictures(page: Page) {
  await page.locator('.squiggly-error').first().waitFor();
  await page.locator('.view-line', { hasText: 'recieve' }).click({ position: { x: 95, y: 10 } });
  await page.keyboard.press('Control+b');
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget', { hasText: 'Fix this sentence' }).waitFor();
  await page.screenshot({ path: join(IMAGES, 'quick-fix.png'), clip: { x: 0, y: 35, width: 640, height: 530 } });

  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('F1');
  await page.keyboard.type('Emend: Show Parse Tree');
  await page.locator('.quick-input-list', { hasText: 'Show Parse Tree' }).waitFor();
  await page.keyboard.press('Enter');
  await page.frameLocator('.webview').frameLocator('#active-frame').locator('details').first().waitFor();
  await page.screenshot({ path: join(IMAGES, 'parse-tree.png') });
}

async function main() {
  setup();
  const folder = mkdtempSync(join(tmpdir(), 'emend-screenshots-'));
  const project = join(folder, 'demo');
  const openFile = join(project, 'notes.md');
  mkdirSync(project);
  mkdirSync(IMAGES, { recursive: true });
  writeFileSync(openFile, NOTES);
  try {
    const env = { XDG_CONFIG_HOME: folder };
    await withVsCode({ folder, project, payload: { openFile }, env, settings: SETTINGS }, takePictures);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

void main();
