// The script that must arrive before the sample's canvas is drawn, and what has arrived once the page has settled.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { DRAWN, FIRST_SCREEN_KB, gzippedKb, holdLaterScripts, SITE } from '../held-scripts.mjs';
import { withStudio } from '../product.mjs';

/** Longer than the studio waits for an idle moment. */
const QUIET_MS = 2000;

export default function measure() {
  return withStudio(async (open) => {
    let scripts;
    const page = await open('/', async (blank) => (scripts = await holdLaterScripts(blank)));
    const { first, all, release } = scripts;
    await page.locator(DRAWN).first().waitFor();

    release();
    await page.getByRole('button', { name: /^\d+ errors?/ }).waitFor();
    for (let seen = 0; seen < all.size; ) {
      seen = all.size;
      await page.waitForTimeout(QUIET_MS);
    }
    assert.ok(![...all].some((name) => /monaco|editor/.test(name)), 'Monaco was loaded.');

    const baseline = gzippedKb(fs.readdirSync(SITE, { recursive: true }).filter((name) => name.endsWith('.js')));
    return [
      {
        name: 'Gzipped script to draw, against the whole site',
        value: gzippedKb(first),
        baseline,
        target: FIRST_SCREEN_KB,
        unit: 'kB',
      },
      {
        name: 'Gzipped script once settled, against the same',
        value: gzippedKb(all),
        baseline,
        unit: 'kB',
      },
    ];
  });
}
