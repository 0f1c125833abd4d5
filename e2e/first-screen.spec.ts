import fs from 'node:fs';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { DRAWN, FIRST_SCREEN_KB, gzippedKb, holdLaterScripts } from '../bench/held-scripts.mjs';
import { test as base, expect, Studio } from './studio';

type Held = { studio: Studio } & Awaited<ReturnType<typeof holdLaterScripts>>;

/** A first visit, on which no script arrives after the canvas is drawn until the test releases them. */
const test = base.extend<{ held: Held }>({
  held: async ({ page }, provide) => {
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(String(error)));
    const scripts = await holdLaterScripts(page);
    await page.goto('/');
    await expect(page.locator(DRAWN)).toHaveCount(5);
    await provide({ studio: new Studio(page), ...scripts });
    expect(faults).toEqual([]);
  },
});

const statusBar = (page: Page) => page.getByRole('contentinfo');
const checked = (page: Page) => expect(statusBar(page)).toContainText(/\d+ errors?/);

async function drag(page: Page, from: { x: number; y: number }, by: { x: number; y: number }) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + by.x, from.y + by.y, { steps: 10 });
  await page.mouse.up();
}

test('the canvas is drawn and used within the budget, and the badges follow', async ({ held, page }) => {
  const { studio, first, release } = held;
  const placeOf = async (id: string) => (await studio.node(id).boundingBox()) ?? { x: Number.NaN, y: Number.NaN };
  await expect(studio.edge('Handoff from planner to builder')).toBeAttached();
  await expect(studio.item('planner')).toBeVisible();
  await expect(page.getByRole('checkbox', { name: 'Claude Code' })).toBeChecked();
  await expect(statusBar(page)).toContainText('Checking…');
  await expect(statusBar(page)).not.toContainText('error');
  expect(await studio.accessibilityFaults()).toEqual([]);

  const planner = await placeOf('planner');
  await drag(page, { x: planner.x + 40, y: planner.y + 15 }, { x: 0, y: -100 });
  await expect.poll(async () => (await placeOf('planner')).y).toBeLessThan(planner.y - 70);
  const builder = await placeOf('builder');
  await drag(page, { x: 600, y: 740 }, { x: 0, y: 40 });
  await expect.poll(async () => (await placeOf('builder')).y).toBeGreaterThan(builder.y + 30);
  await studio.node('reviewer').click();
  await expect(studio.node('reviewer')).toHaveClass(/selected/);
  await page.keyboard.press('a');
  await page.keyboard.type('scout\n');
  await expect(studio.node('scout')).toBeVisible();
  await expect(studio.saved).toBeVisible();
  expect(gzippedKb(first)).toBeLessThanOrEqual(FIRST_SCREEN_KB);

  const badge = studio.node('scout').getByTitle(/^\d+ problems?:/);
  await expect(badge).toHaveCount(0);
  release();
  await checked(page);
  await expect(badge).toBeVisible();
  await expect(statusBar(page)).toContainText('widened');
  await expect(studio.field('Prompt')).toBeVisible();
});

test("nothing moves when the compiler's results arrive, and the focus stays", async ({ held, page }) => {
  const places = () =>
    page
      .locator('.agent-node, .sidebar .list-row, .inspector fieldset, .canvas-tools button, .status-bar')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  await page.evaluate(() => document.fonts.ready);
  await held.studio.button('Layers').focus();
  const before = await places();
  held.release();
  await checked(page);
  expect(await places()).toEqual(before);
  await expect(held.studio.button('Layers')).toBeFocused();
});

test("a link to one tool's view waits for that view, and does not show the source's", async ({ held, page }) => {
  const { studio, release } = held;
  const waiting = page.getByText('Loading the view as Codex…');
  await studio.open('/workflow/agents/planner?as=codex');
  await page.reload();
  await expect(waiting).toBeVisible();
  await expect(studio.button('View as Codex')).toBeVisible();
  await expect(studio.node('planner')).toBeHidden();
  await expect(studio.button('Hand off')).toBeHidden();
  await expect(page.locator('.legend')).toBeHidden();
  release();
  await expect(studio.edge('Handoff from planner to builder: emulated')).toBeAttached();
  await expect(studio.node('planner')).toBeInViewport();
  await expect(waiting).toBeHidden();
});

test("a link to one tool's view shows the source's if the compiler does not come", async ({ page }) => {
  const studio = new Studio(page);
  await page.route(/\/assets\/(?!index-).*\.js$/, (route) => route.abort());
  await studio.open('/workflow?as=codex');
  await expect(studio.button('View as Source')).toBeVisible();
  await expect(studio.node('planner')).toBeVisible();
});

test('a menu that is asked for early opens when it arrives, unless it was called off', async ({ held, page }) => {
  const { studio, release } = held;
  await studio.button('Layers').click();
  await page.keyboard.press('Escape');
  await studio.node('planner').click({ button: 'right' });
  await page.getByRole('heading', { name: 'Troupe' }).click();
  await studio.button('Project: checkout-service').press('Enter');
  release();
  await expect(page.getByRole('menuitem', { name: 'All projects' })).toBeFocused();
  await expect(studio.field('Prompt')).toBeVisible();
  await expect(page.getByRole('menu')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(studio.button('Project: checkout-service')).toBeFocused();
});

test('a context menu that is asked for early opens when it arrives', async ({ held, page }) => {
  await held.studio.node('planner').click({ button: 'right' });
  held.release();
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await expect(page.locator(DRAWN)).toHaveCount(6);
});

test('a name and its Enter are kept until the dialog arrives', async ({ held, page }) => {
  await page.keyboard.type('nData scout\n');
  expect(await held.studio.accessibilityFaults()).toEqual([]);
  held.release();
  await expect(held.studio.node('data-scout')).toBeVisible();
  await expect(page.locator(DRAWN)).toHaveCount(6);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('typing goes on across the arrival of a dialog, which gives the focus back', async ({ held, page }) => {
  await held.studio.button('New command').click();
  await page.keyboard.type('fix-');
  held.release();
  const name = page.getByRole('dialog').getByLabel('Name');
  await expect(name).toBeFocused();
  await page.keyboard.type('issue');
  await expect(name).toHaveValue('fix-issue');
  await page.keyboard.press('Escape');
  await expect(held.studio.button('New command')).toBeFocused();
});

test('a dialog can be called off while it downloads, and the palette keeps its query', async ({ held, page }) => {
  await held.studio.button('Import').click();
  await expect(page.getByRole('dialog', { name: 'Loading…' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(held.studio.button('Import')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('test run\n');
  held.release();
  await expect(page).toHaveURL(/test-runner/);
});

test("a new handoff's label is typed across the arrival of its form", async ({ held, page }) => {
  const { studio, release } = held;
  await studio.connect('researcher', 'handoff', 'reviewer');
  await expect(studio.field('Label')).toBeFocused();
  await page.keyboard.type('Check ');
  release();
  await expect(studio.column('Edit the connection').getByLabel('Label')).toBeFocused();
  await page.keyboard.type('this');
  await expect(studio.field('Label')).toHaveValue('Check this');
});

test("a link's form leaves the focus with a user who has gone on", async ({ held, page }) => {
  const { studio, release } = held;
  await studio.connect('researcher', 'handoff', 'reviewer');
  await expect(studio.field('Label')).toBeFocused();
  await page.keyboard.type('Go');
  await page.getByPlaceholder('Filter').click();
  release();
  await expect(studio.column('Edit the connection').getByLabel('Label')).toHaveValue('Go');
  await checked(page);
  await expect(page.getByPlaceholder('Filter')).toBeFocused();
});

test('a shortcut calls a waiting menu off, and no key after an Enter joins the name', async ({ held, page }) => {
  await held.studio.button('Layers').click();
  await page.keyboard.type('nScout\nmore');
  held.release();
  await expect(held.studio.node('scout')).toBeVisible();
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test('one part that does not download leaves the others working, and says so at once', async ({ page }) => {
  const studio = new Studio(page);
  await page.route(/\/(other-dialogs|context-actions)-[^/]*\.js$/, (route) => route.abort());
  await page.goto('/');
  await checked(page);
  await studio.node('reviewer').click({ button: 'right' });
  await expect(page).toHaveURL(/reviewer/);
  await expect(page.getByRole('dialog')).toContainText('This menu could not be shown');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('test run\n');
  await expect(page).toHaveURL(/test-runner/);
});

test('a file that is dropped early is imported', async ({ held, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Keep commits small.\n'], 'CLAUDE.md'));
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  held.release();
  await held.studio.button('Open project').click();
  await expect(page.getByRole('heading', { name: 'Instructions 1' })).toBeVisible();
});

test('if no later script comes, the studio says so, and the work is kept and can be downloaded', async ({ page }) => {
  const studio = new Studio(page);
  await page.route(/\/assets\/(?!index-).*\.js$/, (route) => route.abort());
  await page.goto('/');
  await expect(studio.alert).toContainText('A part of the studio did not download');
  await expect(statusBar(page)).toContainText('Not checked');
  await studio.button('Agent').click();
  await page.keyboard.type('scout\n');

  const dialog = page.getByRole('dialog');
  await studio.button('Layers').click();
  await expect(dialog).toContainText('This menu could not be shown');
  await page.keyboard.press('Escape');
  await expect(studio.button('Layers')).toBeFocused();
  await studio.button('Import').click();
  await expect(dialog).toContainText('This dialog could not be shown');
  expect(await studio.accessibilityFaults()).toEqual([]);
  const started = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Download the source' }).click();
  expect(Object.keys(unzipSync(fs.readFileSync(await (await started).path())))).toContain('.troupe/agents/scout.md');

  await expect(studio.saved).toBeVisible();
  await page.unrouteAll();
  await dialog.getByRole('button', { name: 'Try again' }).click();
  await checked(page);
  await expect(studio.node('scout')).toBeVisible();
});
