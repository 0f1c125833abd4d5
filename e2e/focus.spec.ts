import type { Page } from '@playwright/test';
import { expect, test } from './studio';

async function answer(page: Page, key: string, name: string) {
  await page.keyboard.press(key);
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await page.keyboard.type(`${name}\n`);
}

test('a renamed node has the focus, and the canvas keeps its view', async ({ studio, page }) => {
  await studio.node('planner').click();
  await answer(page, 'F2', 'Plotter');
  await expect(studio.node('plotter')).toBeFocused();

  await page.keyboard.press('f');
  await expect(studio.node('reviewer')).toHaveCount(0);
  await answer(page, 'F2', 'Schemer');
  await expect(studio.node('schemer')).toBeFocused();
  await expect(page.getByText('Only Schemer and its neighbours')).toBeVisible();

  await studio.open('/workflow?layers=skills');
  await studio.node('skills/write-adr').click();
  await answer(page, 'F2', 'record');
  await expect(studio.node('skills/record')).toBeFocused();
});

test('an item that is renamed off the canvas has the focus in the list', async ({ studio, page }) => {
  await studio.open('/edit/agents/planner');
  await studio.field('Title').focus();
  await answer(page, 'F2', 'Plotter');
  await expect(studio.item('plotter')).toBeFocused();
});

test('a new item has the focus: its node on the canvas, and elsewhere its first field', async ({ studio, page }) => {
  await studio.node('planner').click();
  await answer(page, 'n', 'Scout');
  await expect(studio.node('scout')).toBeFocused();

  await studio.link('Edit').click();
  await answer(page, 'n', 'Critic');
  await expect(studio.field('Title')).toHaveValue('Critic');
  await expect(studio.field('Title')).toBeFocused();
});

test('typing goes on after a switch between the form and the source', async ({ studio, page }) => {
  await studio.open('/edit/agents/planner');
  await studio.field('Description').focus();
  await page.keyboard.press('ControlOrMeta+e');
  await expect(page.getByRole('textbox', { name: /^Source/ })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+e');
  await expect(studio.field('Title')).toBeFocused();
});

test("a node's menu gives the focus back, and renames it", async ({ studio, page }) => {
  const rename = page.getByRole('menuitem', { name: 'Rename…' });
  await studio.node('planner').click({ button: 'right' });
  await expect(rename).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(studio.node('planner')).toBeFocused();

  await studio.node('planner').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Hand off…' }).click();
  await expect(studio.field('Name')).toBeFocused();
  await page.keyboard.press('Escape');

  await studio.node('planner').click({ button: 'right' });
  await rename.click();
  await page.getByRole('dialog').getByLabel('Id').fill('plotter');
  await page.keyboard.press('Enter');
  await expect(studio.node('plotter')).toBeFocused();
});

test('the first Tab offers a way past the top bar and the item list', async ({ studio, page }) => {
  const skip = studio.button('Skip to the screen');
  await expect(studio.node('planner')).toBeVisible();
  await expect(skip).not.toBeInViewport();
  await page.keyboard.press('Tab');
  await expect(skip).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(page.locator('.canvas :focus')).toBeAttached();

  await studio.open('/preview/agents/planner');
  await expect(studio.link('This item')).toBeVisible();
  await skip.press('Enter');
  await expect(studio.link('This item')).toBeFocused();
});

test('undoing a rename keeps the focus on the node', async ({ studio, page }) => {
  await studio.node('planner').click();
  await answer(page, 'F2', 'Plotter');
  await expect(studio.node('plotter')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(studio.node('planner')).toBeFocused();
});

test('a deletion in Edit leaves the focus in the list, and undoing it opens the item again', async ({
  studio,
  page,
}) => {
  await studio.open('/edit/agents/reviewer');
  await studio.button('More actions').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(studio.item('reviewer')).toHaveCount(0);
  await expect(studio.item('builder')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(studio.field('Title')).toHaveValue('Reviewer');

  await studio.field('Filter items').fill('review');
  await studio.act('Delete');
  await expect(studio.field('Title')).toHaveValue('Builder');
  await expect(studio.button('More actions')).toBeFocused();
});
