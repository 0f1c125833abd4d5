import { expect, test } from './studio';

test('a first visit shows the sample team, with no problems and without loading Monaco', async ({ studio, page }) => {
  await expect(page.locator('.react-flow__node')).toHaveCount(5);
  await expect(page.locator('.react-flow__edge')).toHaveCount(6);
  await expect(studio.button('0 errors · 0 warnings')).toBeVisible();
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(loaded.filter((name) => name.includes('editor'))).toEqual([]);

  await studio.button('Start afresh').click();
  await studio.button('Create an agent').click();
  await studio.field('Name').fill('Security Reviewer');
  await page.keyboard.press('Enter');
  await expect(studio.node('security-reviewer')).toContainText('Security Reviewer');
});

test('a subagent is connected by dragging, and removed with the Delete key', async ({ studio, page }) => {
  const edge = studio.edge('Subagent from reviewer to test-runner');
  await studio.connect('reviewer', 'subagent', 'test-runner');
  await expect(edge).toBeAttached();
  expect((await studio.exportZip()).text('.claude/agents/reviewer.md')).toContain('"Agent(test-runner)"');

  await edge.focus();
  await page.keyboard.press('Delete');
  await expect(edge).toHaveCount(0);
  const zip = await studio.exportZip();
  expect(zip.text('.troupe/agents/reviewer.md')).not.toContain('subagents');
  expect(zip.text('.claude/agents/reviewer.md')).toContain('tools: ["Read", "Grep", "Glob"]');
});

test('a handoff is selected by its label, edited and removed', async ({ studio, page }) => {
  await studio.button('Build it').click();
  await page.getByRole('combobox', { name: 'To' }).selectOption('Reviewer');
  await studio.field('Send without waiting for the user').check();
  await expect(studio.edge('Handoff from planner to reviewer')).toBeAttached();
  expect((await studio.exportZip()).text('.github/agents/planner.agent.md')).toMatch(
    /agent: Reviewer\n.*\n {4}send: true/,
  );
  await studio.button('Remove').click();
  await expect(studio.edge('Handoff from planner to reviewer')).toHaveCount(0);
});

test('deleting an agent takes its edges, and one undo brings all back', async ({ studio, page }) => {
  await studio.node('builder').click();
  await expect(studio.field('Title')).toHaveValue('Builder');
  await page.keyboard.press('Delete');
  await expect(page.locator('.react-flow__edge')).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.locator('.react-flow__edge')).toHaveCount(6);
});

test('Backspace and the space bar in the inspector edit text, and leave the canvas alone', async ({ studio, page }) => {
  await studio.node('reviewer').click();
  await studio.link('Source').click();
  await studio.clickLine('title: Reviewer');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('d twice');
  await expect(studio.node('reviewer')).toContainText('Reviewed twice');
});

test('a moved agent stays moved after a reload, until Tidy', async ({ studio, page }) => {
  const place = () => studio.node('researcher').evaluate((node) => node.style.transform);
  const automatic = await place();
  await studio.node('researcher').hover();
  await page.mouse.down();
  await page.mouse.move(420, 700, { steps: 6 });
  await page.mouse.up();
  await studio.reloadOnceSaved();
  expect(await place()).not.toBe(automatic);
  await studio.button('Tidy').click();
  await expect.poll(place).toBe(automatic);
});

test('an agent that is named but missing is drawn, and can be created', async ({ studio }) => {
  await studio.node('planner').click();
  await studio.field('Subagents').fill('Code Scout');
  await studio.page.keyboard.press('Enter');
  await expect(studio.button('1 error · 0 warnings')).toBeVisible();
  await studio.button('Fit to view').click();
  await studio.button('Create it').click();
  await expect(studio.edge('Subagent from planner to code-scout')).toBeAttached();
  await expect(studio.item('code-scout')).toContainText('Code Scout');
});
