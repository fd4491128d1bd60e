import type { Page } from 'playwright-core';

/** Opens Emend's page from the list of extensions, and gives its parts. */
export async function openExtensionPage(page: Page) {
  await page.locator('.statusbar').getByText('Emend').waitFor();
  await page.keyboard.press('Control+Shift+X');
  await page.locator('.extension-list-item', { hasText: 'Emend' }).click();
  const details = page.frameLocator('.webview').frameLocator('#active-frame');
  await details.locator('table').first().waitFor();
  const editor = page.locator('.extension-editor');
  return { icon: editor.locator('img.icon'), tabs: editor.locator('.navbar .action-label'), details };
}
