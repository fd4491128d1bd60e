/** Retakes the pictures in docs/images/ in real VS Code, or those of the scene named. Run `npm run package` first. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { withVsCode } from './code-server';
import { openExtensionPage } from './extension-page';
import { setup } from './install';

const IMAGES = join(__dirname, '../../docs/images');
const NOTES = `# Release notes

\`\`\`json
{ "name": "demo" "version": "2.0.0" }
\`\`\`

This version is faster then the last one.
It can recieve a update while it runs.
`;
const LEDGER = `class Ledger:
    # Keeps the ballance of every account.
    def __init__(self):
        self.balances = {}

    def total(self):
        return sum(self.balanses.values())

    `;
const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'editor.minimap.enabled': false,
  'editor.fontSize': 16,
  'breadcrumbs.enabled': false,
  'files.autoSave': 'off',
  'problems.decorations.enabled': false,
  'editor.autoClosingBrackets': 'never',
  'editor.quickSuggestions': { other: false },
  'editor.cursorBlinking': 'solid',
  'editor.occurrencesHighlight': 'off',
};

/** The picture has to be taken before the pause is over, so a slow machine may need several tries. */
async function showHalfTypedCode(page: Page) {
  await page.locator('.squiggly-warning').nth(1).waitFor();
  await page.locator('.view-line', { hasText: 'Ledger' }).click();
  await page.keyboard.press('Control+b');
  await page.keyboard.press('Control+End');
  await page.keyboard.type('def richest(self, count', { delay: 100 });
  const errors = page.locator('.squiggly-error');
  do {
    await errors.first().waitFor();
    await page.keyboard.press('Backspace');
    await page.keyboard.type('t');
    await errors.first().waitFor({ state: 'detached' });
    await page.screenshot({ path: join(IMAGES, 'half-typed.png'), clip: { x: 0, y: 35, width: 640, height: 260 } });
  } while ((await errors.count()) > 0);
}

async function showFixAndParseTree(page: Page) {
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

async function showExtensionPage(page: Page) {
  await page.setViewportSize({ width: 1100, height: 1040 });
  await openExtensionPage(page);
  await page.keyboard.press('Control+b');
  await page.locator('.extension-list-item').first().waitFor({ state: 'hidden' });
  await page.locator('.extension-editor').screenshot({ path: join(IMAGES, 'extension-page.png') });
}

const SCENES = {
  'notes.md': { text: NOTES, take: showFixAndParseTree },
  'ledger.py': { text: LEDGER, take: showHalfTypedCode },
  'extension-page': { text: '', take: showExtensionPage },
};

async function main() {
  setup();
  mkdirSync(IMAGES, { recursive: true });
  for (const [name, { text, take }] of Object.entries(SCENES)) {
    if (process.argv[2] && name !== process.argv[2]) continue;
    const folder = mkdtempSync(join(tmpdir(), 'emend-screenshots-'));
    const project = join(folder, 'demo');
    const openFile = join(project, name);
    mkdirSync(project);
    writeFileSync(openFile, text);
    try {
      const env = { XDG_CONFIG_HOME: folder };
      await withVsCode({ folder, project, payload: { openFile }, env, settings: SETTINGS }, take);
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  }
}

void main();
