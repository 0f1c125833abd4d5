import { expect, test, zipOf } from './studio';

const SIZE = 1050;
const idOf = (number: number) => `a${String(number).padStart(4, '0')}`;
const pathOf = (number: number) => `.claude/agents/${idOf(number)}.md`;
const agent = (number: number) =>
  `---\nname: ${idOf(number)}\ndescription: Reads part ${number}. Use before a change to it.\n---\nRead part ${number}.\n`;

test('over a thousand agents are imported with progress, listed, edited, stored and exported', async ({
  studio,
  page,
}) => {
  const files = Object.fromEntries(Array.from({ length: SIZE }, (_, number) => [pathOf(number), agent(number)]));
  const worker = page.waitForEvent('worker', (started) => started.url().includes('import.worker'));
  await studio.chooseFiles({ 'large.zip': zipOf(files) });
  await expect(page.getByRole('dialog').getByRole('progressbar')).toBeVisible();
  await worker;
  await studio.button('Open project').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  const last = idOf(SIZE - 1);
  await studio.open(`/edit/agents/${last}`);
  await expect(studio.item(last)).toBeInViewport();
  expect(await page.locator('.sidebar .list-row').count()).toBeLessThan(100);
  await studio.field('Prompt').press('ControlOrMeta+Home');
  await page.keyboard.type('First listen. ');
  await expect(studio.column('Claude Code')).toContainText('First listen. Read part');
  await studio.reloadOnceSaved();
  await expect(page.getByRole('main').getByRole('progressbar')).toBeVisible();

  const { text } = await studio.exportZip();
  const changed = Object.keys(files).filter((path) => text(path) !== files[path]);
  expect(changed).toEqual([pathOf(SIZE - 1)]);
  expect(text(pathOf(SIZE - 1))).toBe(agent(SIZE - 1).replace('Read part', 'First listen. Read part'));
});
