import { expect, Studio, test } from './studio';

/** Writes records as format version 1 stores them. Every later release must open these. */
function store(page, project, files) {
  return page.evaluate(
    async ([record, entries]) => {
      const request = indexedDB.open('troupe');
      const database = await new Promise<IDBDatabase>((resolve) =>
        request.addEventListener('success', () => resolve(request.result)),
      );
      const transaction = database.transaction(['projects', 'files'], 'readwrite');
      transaction.objectStore('projects').put(record);
      transaction.objectStore('files').clear();
      for (const [area, path, content] of entries)
        transaction.objectStore('files').put({ project: 'default', area, path, file: { content } });
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
      database.close();
    },
    [project, files],
  );
}

const FILES = [
  ['source', '.troupe/troupe.yaml', 'version: 1\nname: stored\ntargets: [claude]\n'],
  ['source', '.troupe/agents/scout.md', '---\ndescription: Looks\n---\nLook.\n'],
  ['base', '.claude/agents/scout.md', '---\n# A comment\nname: scout\ndescription: Looks\n---\nLook.\n'],
];

test('text that does not parse survives a reload, and the other items go on working', async ({ studio, page }) => {
  await studio.open('/edit/agents/reviewer?source=true');
  await studio.clickLine('model: deep');
  await page.keyboard.type(': half');
  await expect(page.getByText('The preview waits')).toBeVisible();
  await expect(studio.column('Claude Code')).toContainText('name: reviewer');
  await page.reload();
  await expect(studio.editor).toContainText('model: deep: half');

  await studio.link('Form').click();
  await expect(page.getByText('The form needs a source that parses')).toBeVisible();
  await studio.item('builder').click();
  await expect(studio.column('Copilot')).toContainText('agent: Reviewer');
  await studio.button('1 error · 0 warnings').click();
  await page.getByRole('region', { name: 'Problems' }).getByRole('link').click();
  await expect(page).toHaveURL(/agents\/reviewer\?source=true&line=5/);
  expect((await studio.exportZip()).text('.troupe/agents/reviewer.md')).toContain('model: deep: half');
});

test('a failed save is shown, and trying again saves all that was missed', async ({ studio, page }) => {
  await studio.open('/edit/agents/reviewer');
  await expect(studio.field('Title')).toBeVisible();
  const restore = await page.evaluateHandle(() => {
    const original = Object.getOwnPropertyDescriptor(IDBObjectStore.prototype, 'put') ?? {};
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    return () => void Object.defineProperty(IDBObjectStore.prototype, 'put', original);
  });
  await studio.field('Title').fill('Critic');
  await expect(page.getByRole('alert')).toContainText(
    "Your changes are not being saved. This browser's storage is full.",
  );
  await restore.evaluate((run) => run());
  await studio.button('Try again').click();
  await studio.reloadOnceSaved();
  await expect(studio.field('Title')).toHaveValue('Critic');
});

test('a project stored in format 1 opens whole', async ({ studio, page }) => {
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await store(page, { id: 'default', formatVersion: 1, welcome: false }, FILES);
  await page.reload();
  await expect(studio.node('scout')).toBeVisible();
  expect((await studio.exportZip()).text('.claude/agents/scout.md')).toBe(FILES[2][2]);
});

test('a project stored by a newer release is not written over', async ({ studio, page }) => {
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await store(page, { id: 'default', formatVersion: 2 }, FILES);
  page.on('dialog', (dialog) => void dialog.accept());
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('saved by a newer Troupe');
  await studio.button('Start afresh').click();
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('saved by a newer Troupe');
});

test('a second tab follows the first, so neither undoes the work of the other', async ({ studio, context }) => {
  await studio.open('/edit/agents/reviewer');
  const other = new Studio(await context.newPage());
  await other.open('/edit/agents/reviewer');
  await expect(other.field('Title')).toHaveValue('Reviewer');
  await studio.field('Title').fill('Critic');
  await expect(other.field('Title')).toHaveValue('Critic');
  await other.field('Description').fill('Finds fault.');
  await expect(studio.field('Description')).toHaveValue('Finds fault.');
  await expect(studio.field('Title')).toHaveValue('Critic');
});
