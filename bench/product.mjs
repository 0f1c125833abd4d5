import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../scripts/chromium.mjs';

export const CLI = fileURLToPath(new URL('../dist/cli/troupe.js', import.meta.url));

/** @typedef {import('@playwright/test').Page} Page */

/**
 * Serves the built studio to a browser for as long as `work` takes. `open` gives a fresh page at a route, and lets
 * `prepare` have the page first.
 * @template T
 * @param {(open: (route: string, prepare?: (page: Page) => Promise<unknown>) => Promise<Page>) => Promise<T>} work
 */
export async function withStudio(work) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  const server = spawn(process.execPath, [CLI, 'studio', '--port', '0', '--no-open'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const address = /http:\S+/.exec(String(line))?.[0];
    return await work(async (route, prepare) => {
      const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, serviceWorkers: 'block' });
      await prepare?.(page);
      await page.goto(new URL(`#${route}`, address).href);
      return page;
    });
  } finally {
    server.kill();
    await browser.close();
  }
}
