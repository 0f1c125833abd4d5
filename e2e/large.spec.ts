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

test('what is typed into one of many hooks reaches the preview and the export', async ({ studio, page }) => {
  const hooks = Array.from({ length: 60 }, (_, n) => `  - { id: h${n}, event: stop, command: check ${n} }\n`);
  const source = {
    '.troupe/troupe.yaml': 'version: 1\ntargets: [claude]\n',
    '.troupe/hooks.yaml': `hooks:\n${hooks.join('')}`,
  };
  await studio.chooseFiles({ 'hooks.zip': zipOf(source) });
  await studio.button('Open project').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await studio.open('/edit/hooks/h30');
  await studio.field('Command').press('ControlOrMeta+End');
  await page.keyboard.type('-twice');
  await expect(studio.marked('Claude Code').filter({ hasText: 'command":' }).last()).toContainText('check 30-twice');
  const { text } = await studio.exportZip();
  expect(text('.troupe/hooks.yaml')).toBe(source['.troupe/hooks.yaml'].replace('check 30', 'check 30-twice'));
});
