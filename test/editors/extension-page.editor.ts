import { readFileSync } from 'node:fs';
import { DomUtils } from 'htmlparser2';
import type { FrameLocator } from 'playwright-core';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { STORE_PAGE } from '../../scripts/vsix/contents';
import { elementsOf } from '../support/markdown';
import { withVsCode } from './code-server';
import { openExtensionPage } from './extension-page';
import { prepareScenario } from './scenario';

const BLOCKS = ['h2', 'p', 'li', 'th', 'td', 'pre'];

const withoutSpaces = (text: string) => text.replace(/\s/g, '');

/** Null if it does not load. */
const loadedSource = (image: HTMLImageElement) =>
  image.decode().then(
    () => decodeURIComponent(image.src),
    () => null,
  );

async function brokenPictures(details: FrameLocator) {
  const broken = [];
  for (const picture of await details.locator('img').all()) {
    if (!(await picture.evaluate(loadedSource))) broken.push(await picture.getAttribute('alt'));
  }
  return broken;
}

/** Without the web, a link can only lead to a place on the page. */
function deadLinks(details: FrameLocator) {
  return details.locator('a:not(#scroll-to-top)').evaluateAll((links) => {
    const places = [...document.querySelectorAll('[id]')].map(({ id }) => `#${id}`);
    return links.map((link) => link.getAttribute('href')).filter((target) => !places.includes(target));
  });
}

test.skipIf(process.env.EMEND_VSCODE === 'desktop')("the extension's page renders whole", async () => {
  const { folder, project, env } = prepareScenario();
  const written = elementsOf(readFileSync(STORE_PAGE, 'utf8')).filter(({ name }) => BLOCKS.includes(name));
  await withVsCode({ folder, project, payload: {}, env }, async (page) => {
    const { icon, tabs, details } = await openExtensionPage(page);
    expect.soft(await icon.evaluate(loadedSource)).toContain(manifest.icon);
    expect.soft(await tabs.allTextContents()).toEqual(['Details', 'Features']);
    expect.soft(await brokenPictures(details)).toEqual([]);
    expect.soft(await deadLinks(details)).toEqual([]);
    const shown = await details.locator(BLOCKS.join()).allTextContents();
    expect(shown.map(withoutSpaces)).toEqual(written.map(DomUtils.textContent).map(withoutSpaces));
  });
});
