import fs from 'node:fs';
import type { Page, Route } from '@playwright/test';
import { unzipSync } from 'fflate';
import { axeFaults } from './axe';
import { expect, Studio, test } from './studio';

async function run(page: Page, query: string, chosen: string | RegExp) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.insertText(query);
  await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toContainText(chosen);
  await page.keyboard.press('Enter');
}

test('the palette and the keys reach items, lines and actions', async ({ studio, page }) => {
  await expect(studio.node('planner')).toBeVisible();
  await page.keyboard.type('ge');
  await expect(page).toHaveURL(/#\/edit\/agents\/builder/);
  await run(page, 'test run', 'Test runner');
  await expect(page).toHaveTitle('test-runner · Edit · Troupe');
  await run(page, 'duplicate', 'Duplicate');
  await expect(page).toHaveURL(/test-runner-copy/);
  await run(page, 'undo', 'duplicating test-runner');
  await expect(studio.item('test-runner-copy')).toHaveCount(0);

  await test.step('letters in a field are text, and the focus returns to it', async () => {
    await studio.item('planner').click();
    await studio.field('Title').fill('');
    await page.keyboard.type('gpn?');
    await page.keyboard.press('ControlOrMeta+k');
    await page.keyboard.insertText('plan');
    await expect(page.getByRole('dialog').locator('mark').first()).toBeVisible();
    expect(await axeFaults(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(studio.field('Title')).toBeFocused();
    await expect(studio.field('Title')).toHaveValue('gpn?');
  });

  await test.step('a line opens in the source, and Back returns', async () => {
    await run(page, 'if you find NOTHING', /agents\/reviewer\.md:\d+/);
    await expect(page.locator('.monaco-editor.focused')).toBeVisible();
    await expect(page.locator('.sought-line').first()).toBeVisible();
    await page.keyboard.insertText('Here: ');
    await expect(studio.column('Claude Code')).toContainText('Here: Report only');
    await page.goBack();
    await expect(studio.field('Title')).toHaveValue('gpn?');
  });

  await run(page, 'canvas as cursor', 'View the canvas as Cursor');
  await expect(page).toHaveURL(/#\/workflow\/agents\/planner\?as=cursor/);
  await studio.button('Keyboard shortcuts').press('?');
  await expect(page.getByRole('dialog')).toContainText('On the canvas');
  expect(await axeFaults(page)).toEqual([]);
});

test('Markdown is rendered without a request, and the layout is remembered', async ({ studio, page }) => {
  await page.setViewportSize({ width: 1024, height: 700 });
  await studio.open('/edit/agents/reviewer');
  await studio.field('Prompt').fill('<rules>\n- **Be brief**\n</rules>\n\n![Chart](https://example.com/chart.png)');
  await studio.button('Rendered prompt').click();
  await expect(studio.field('Prompt, rendered')).toHaveText('<rules> Be brief </rules> Chart');
  await studio.button('Rendered').click();

  const list = page.getByRole('navigation', { name: 'Items' });
  const width = async () => Math.round((await list.boundingBox())?.width ?? 0);
  await page.getByRole('separator', { name: 'Resize the item list' }).press('ArrowRight');
  await expect.poll(width).toBeGreaterThan(250);
  const chosen = await width();
  await studio.reloadOnceSaved();
  await expect(studio.column('Claude Code').locator('li strong').first()).toHaveText('Be brief');
  await expect(studio.column('Claude Code')).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press('ControlOrMeta+b');
  await expect(list).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+b');
  await expect.poll(width).toBe(chosen);
});

test('a pane is dragged within its limits, keeps its pixels in another window, and goes back', async ({
  studio,
  page,
}) => {
  const handle = page.getByRole('separator', { name: 'Resize the panes' });
  const width = async () => Math.round((await studio.column('The team').boundingBox())?.width ?? 0);
  await expect.poll(width).toBe(360);
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(1435, 400, { steps: 4 });
  await expect.poll(width).toBeLessThanOrEqual(260);
  expect(await width()).toBeGreaterThanOrEqual(259);
  await page.mouse.move(939.5, 400, { steps: 4 });
  await page.mouse.up();
  await expect.poll(width).toBe(500);
  const share = await handle.getAttribute('aria-valuenow');

  await page.setViewportSize({ width: 1300, height: 860 });
  await expect(handle).not.toHaveAttribute('aria-valuenow', share ?? '');
  expect(await width()).toBe(500);
  await studio.reloadOnceSaved();
  await expect.poll(width).toBe(500);
  await handle.dblclick();
  await expect.poll(width).toBe(360);
});

test('the palette keeps a query and its Enter until its list has downloaded', async ({ studio, page }) => {
  await expect(studio.node('planner')).toBeVisible();
  const held: Route[] = [];
  await page.route('**/assets/results-*.js', (route) => held.push(route));
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('test run');
  await page.keyboard.press('Enter');
  await expect.poll(() => held.length).toBe(1);
  await held[0]?.continue();
  await expect(page).toHaveURL(/test-runner/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

// Without the `studio` fixture, which fails on the errors that this provokes.
test('a chunk that is missing or a build that throws leaves a way out', async ({ page }) => {
  const studio = new Studio(page);
  await page.route('**/assets/rendered-*.js', (route) => route.abort());
  await studio.open('/preview/agents/reviewer?tools=claude');
  await studio.button('Rendered').click();
  await expect(page.getByRole('alert')).toContainText('The rendered text could not be shown');
  await expect(studio.item('planner')).toBeVisible();
  await page.unrouteAll();
  await studio.button('Try again').click();
  await expect(studio.column('Claude Code')).toContainText('You find what would go wrong');

  await studio.link('Edit').click();
  await page.evaluate(() => {
    // oxlint-disable-next-line typescript/unbound-method -- it is called with its own `this`
    const { startsWith } = String.prototype;
    String.prototype.startsWith = function (...wanted) {
      if (this.includes('Poison')) throw new Error('A fault in the build.');
      return startsWith.apply(this, wanted);
    };
  });
  await studio.field('Prompt').fill('Poison');
  await expect(page.getByRole('alert').filter({ hasText: 'The status bar' })).toBeVisible();
  const started = page.waitForEvent('download');
  await studio.button('Download the source').first().click();
  const files = unzipSync(fs.readFileSync(await (await started).path()));
  expect(Buffer.from(files['.troupe/agents/reviewer.md']).toString()).toContain('Poison');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(studio.field('Prompt')).toHaveValue(/You find what would go wrong/);
  await expect(page.getByText('could not be shown')).toHaveCount(0);
});

test('panes inside panes keep their widths from one visit to the next', async ({ studio, page }) => {
  await page.getByRole('separator', { name: 'Resize the item list' }).press('ArrowRight');
  await page.getByRole('separator', { name: 'Resize the panes' }).press('ArrowLeft');
  const widths = () => page.locator('.sidebar, .inspector').evaluateAll((all) => all.map((each) => each.clientWidth));
  const chosen = await widths();
  for (const _visit of [1, 2, 3]) {
    await page.reload();
    await expect(studio.node('planner')).toBeVisible();
    await expect.poll(widths).toEqual(chosen);
  }
});

test('in the narrowest window, no bar hides or cuts its controls', async ({ studio, page }) => {
  await page.setViewportSize({ width: 900, height: 700 });
  const overflowing = () =>
    page
      .locator('.top-bar, .toolbar, .toolbar h2, .field-head')
      .evaluateAll((all) =>
        all
          .filter((each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight + 1)
          .map((each) => each.textContent),
      );
  for (const [route, control] of [
    ['/preview/agents/reviewer', 'Columns 2'],
    ['/edit/agents/reviewer', 'Columns 1'],
    ['/fidelity', '0 accepted'],
  ]) {
    await studio.open(route);
    await expect(studio.button(control)).toBeInViewport({ ratio: 1 });
    expect(await overflowing()).toEqual([]);
  }
  await studio.open('/workflow?as=claude');
  await expect(studio.button('View as Claude Code')).toBeVisible();
  await studio.button('Layers').click();
  await expect(page.getByRole('menuitemcheckbox', { name: 'Skills' })).toBeVisible();
});
