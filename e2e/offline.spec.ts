import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { CLI, expect, Studio, serve, test, writeFolder } from './studio';

test.use({ serviceWorkers: 'allow' });

const SITE = path.join(CLI, '../../site');
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const untilKept = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

/** A static host with the site under `/tools/troupe/`. Each release has its own names for the chunks. */
async function host() {
  const state = { release: 'one', missed: [] as string[] };
  const server = http.createServer((request, response) => {
    const name = request.url?.replace('/tools/troupe/', '') || 'index.html';
    const file = path.join(SITE, name.replace(`assets/${state.release}/`, 'assets/'));
    if (!request.url?.startsWith('/tools/troupe/') || !fs.existsSync(file)) {
      state.missed.push(request.url ?? '');
      return void response.writeHead(404).end();
    }
    const content = fs.readFileSync(file);
    response.writeHead(200, { 'Content-Type': TYPES[path.extname(file)] ?? 'font/woff2', 'Cache-Control': 'no-store' });
    response.end(
      name.includes('assets/') ? content : String(content).replaceAll(/(?<=["/])assets\//g, `$&${state.release}/`),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/tools/troupe/`;
  return { state, url, stop: () => server.close().closeAllConnections() };
}

test('under a sub-path, the site finds its chunks, workers, fonts and notices', async ({ page }) => {
  const { state, url, stop } = await host();
  const studio = new Studio(page);
  const workers: string[] = [];
  page.on('worker', (worker) => workers.push(worker.url()));
  await page.goto(url);
  await expect(studio.node('planner')).toBeVisible();
  // The sample's own layout comes with the page.
  await studio.create('agent', 'Scout');
  await expect.poll(() => workers.join()).toContain(`${url}assets/one/layout.worker`);
  await page.goto(`${url}#/edit/agents/reviewer?source=true`);
  await expect(studio.editor).toContainText('title: Reviewer');
  await untilKept(page);

  const { scope, fonts, notices } = await page.evaluate(async () => ({
    scope: (await navigator.serviceWorker.ready).scope,
    fonts: [...(await document.fonts.ready)].filter(({ status }) => status === 'loaded').map(({ family }) => family),
    notices: await (await fetch('licenses.txt')).text(),
  }));
  stop();
  expect(scope).toBe(url);
  expect(fonts).toEqual(expect.arrayContaining(['Inter Variable', 'JetBrains Mono Variable']));
  for (const name of ['react', 'monaco-editor', '@fontsource-variable/inter', '@dagrejs/dagre'])
    expect(notices.includes(`\n## ${name}`), name).toBe(true);
  expect(state.missed).toEqual([]);
});

test('a release is picked up on the next load, while an old tab goes on working, offline too', async ({
  page,
  context,
}) => {
  const { state, url, stop } = await host();
  await page.goto(`${url}#/edit/agents/reviewer`);
  await untilKept(page);

  state.release = 'two';
  const next = await context.newPage();
  await next.goto(`${url}#/settings`);
  await expect(next.locator('script[src*="assets/two/"]')).toHaveCount(1);
  await expect.poll(() => next.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting))).toBe(true);

  stop();
  await next.reload();
  await expect(new Studio(next).field('Name')).toHaveValue('checkout-service');
  await expect(next.locator('script[src*="assets/two/"]')).toHaveCount(1);
  const old = new Studio(page);
  await old.link('Source').click();
  await expect(old.editor).toContainText('title: Reviewer');
});

test("the kept page never stands in for a served folder's", async ({ page }, info) => {
  const plain = await serve();
  await page.goto(`${plain.url}#/settings`);
  await untilKept(page);
  plain.server.kill();
  await once(plain.server, 'exit');

  const folder = writeFolder(info.outputPath('shop'), { '.troupe/troupe.yaml': 'version: 1\ntargets: [claude]\n' });
  const server = spawn(process.execPath, [CLI, 'studio', folder, '--port', new URL(plain.url).port, '--no-open']);
  try {
    const [line] = await once(server.stdout, 'data');
    await page.goto('about:blank');
    await page.goto(/http:\S+/.exec(String(line))?.[0] ?? '');
    await expect(page.getByText('Saved in shop/.troupe')).toBeVisible();
  } finally {
    server.kill();
  }
  await once(server, 'exit');
  await expect(page.reload()).rejects.toThrow('ERR_CONNECTION_REFUSED');
});
