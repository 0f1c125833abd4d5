// Tells the first screen's scripts from the later ones. The measure and the browser test both go by this.
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';

export const SITE = new URL('../dist/site/', import.meta.url);
export const FIRST_SCREEN_KB = 300;
export const DRAWN = '.canvas[data-pending="false"] .agent-node';

/** @param {Iterable<string>} names Paths in the built site. */
export function gzippedKb(names) {
  return [...names].reduce((sum, name) => sum + gzipSync(fs.readFileSync(new URL(name, SITE))).length, 0) / 1000;
}

/**
 * Lets scripts through, workers' too, until the canvas is drawn, and holds back each later one until `release`.
 * `first` has those that went through before then, and `all` every one that was asked for.
 * @param {import('@playwright/test').Page} page A page that has yet to open the studio.
 */
export async function holdLaterScripts(page) {
  const [first, all] = [new Set(), new Set()];
  let release = () => {};
  const released = new Promise((resolve) => (release = () => resolve(undefined)));
  await page.context().route('**/*.js', async (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    all.add(name);
    const isDrawn = await page
      .evaluate((selector) => document.querySelector(selector) !== null, DRAWN)
      .catch(() => false);
    if (isDrawn) await released;
    else first.add(name);
    await route.continue();
  });
  return { first, all, release };
}
