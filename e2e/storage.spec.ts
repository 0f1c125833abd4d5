import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { type Dump, dumpStorage, leaveStudio, restoreStorage } from './database';
import { expect, Studio, test } from './studio';

const SCOUT = '---\ndescription: Looks\n---\nLook.\n';
const config = (name, version = 1) => `version: ${version}\nname: ${name}\ntargets: [claude]\n`;
const source = (project, path, content) => ({ project, area: 'source', path: `.troupe/${path}`, file: { content } });

function storageWith(records: Record<string, unknown[]>, version = 2): Dump {
  const keyPaths = {
    projects: 'id',
    files: ['project', 'area', 'path'],
    journal: null,
    snapshots: ['project', 'id'],
    snapshotSources: ['project', 'id'],
  };
  const stores = Object.keys({ ...keyPaths, ...records }).map((name) => [
    name,
    { keyPath: keyPaths[name] ?? null, autoIncrement: !keyPaths[name], records: records[name] ?? [] },
  ]);
  return { version, stores: Object.fromEntries(stores), localStorage: {} };
}

/** Adds files to a project until the browser refuses even a byte. */
function fillUp(page, project) {
  return page.evaluate(async (id) => {
    const request = indexedDB.open('troupe');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    for (let [index, size] = [0, 2 ** 15]; size >= 1; index++) {
      if (index > 500) throw new Error('The quota does not hold.');
      const transaction = request.result.transaction('files', 'readwrite');
      const file = { content: crypto.getRandomValues(new Uint8Array(size)) };
      transaction
        .objectStore('files')
        .put({ project: id, area: 'source', path: `.troupe/skills/maps/${index}.bin`, file });
      await new Promise((resolve) => (transaction.oncomplete = transaction.onabort = resolve));
      if (transaction.error) size /= 8;
    }
    request.result.close();
  }, project);
}

/** The texts in the zip that a click downloads. */
async function downloaded(control) {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  const files = Object.entries(unzipSync(fs.readFileSync(await download.path())));
  return Object.fromEntries(files.map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));
}

/** Keeps every tab's writes waiting during `edit`, so that none has seen another's. */
async function atTheSameMoment(page, edit) {
  const release = await page.evaluateHandle(async () => {
    const request = indexedDB.open('troupe');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const projects = request.result.transaction('projects', 'readwrite').objectStore('projects');
    let isHeld = true;
    const hold = () => isHeld && projects.count().addEventListener('success', hold);
    hold();
    return () => (isHeld = false);
  });
  await edit();
  await release.evaluate((run) => run());
}

test('text that does not parse survives a reload, and the other items go on working', async ({ studio, page }) => {
  await studio.open('/edit/agents/reviewer?source=true');
  await studio.clickLine('model: deep');
  await page.keyboard.type(': half');
  await expect(page.getByText('The preview waits')).toBeVisible();
  await expect(studio.column('Claude Code')).toContainText('name: reviewer');
  await studio.reloadOnceSaved();
  await expect(studio.editor).toContainText('model: deep: half');

  await studio.link('Form').click();
  await expect(page.getByText('The form needs a source that parses')).toBeVisible();
  await studio.item('builder').click();
  await expect(studio.column('Copilot')).toContainText('agent: Reviewer');
  await studio.button('1 error · 0 warnings').click();
  await page.getByRole('region', { name: 'Problems' }).getByRole('listitem').getByRole('link').click();
  await expect(page).toHaveURL(/agents\/reviewer\?source=true&line=5/);
  expect((await studio.exportZip()).text('.troupe/agents/reviewer.md')).toContain('model: deep: half');
});

test('the status bar says "Saving…" until the typing stops', async ({ studio, page }) => {
  await page.clock.install();
  await studio.open('/edit/agents/planner');
  await studio.field('Title').fill('P');
  await expect(studio.saved).toBeVisible();

  await page.clock.pauseAt(Date.now() + 60_000);
  const isStored = async (text) => JSON.stringify((await dumpStorage(page)).stores.files).includes(text);
  await studio.field('Title').fill('Pathfinder');
  await expect.poll(() => isStored('Pathfinder')).toBe(true);
  await expect(page.getByText('Saving…')).toBeVisible();
  await page.clock.resume();
  await expect(studio.saved).toBeVisible();
});

test('an edit stores its own file alone, and one that is noted but not folded survives a reload', async ({
  studio,
  page,
}) => {
  await studio.open('/edit/agents/reviewer');
  await expect(studio.field('Title')).toBeVisible();
  await expect(studio.saved).toBeVisible();
  const written = await page.evaluateHandle(() => {
    const log: string[] = [];
    for (const method of ['add', 'put'] as const) {
      const original: IDBObjectStore['put'] = Reflect.get(IDBObjectStore.prototype, method);
      IDBObjectStore.prototype[method] = function (value) {
        const files = this.name === 'journal' ? [...value.source, ...value.base] : [value];
        log.push(...files.map(({ path = '' }) => `${this.name} ${path}`.trim()));
        return original.call(this, value);
      };
    }
    return log;
  });
  await studio.field('Title').fill('Judge');
  await expect
    .poll(() => written.jsonValue())
    .toEqual(['journal .troupe/agents/reviewer.md', 'projects', 'files .troupe/agents/reviewer.md']);

  const refusePuts = () => {
    if (sessionStorage.hasRoom) return;
    const original: IDBObjectStore['put'] = Reflect.get(IDBObjectStore.prototype, 'put');
    IDBObjectStore.prototype.put = function (value) {
      if (!sessionStorage.hasRoom) throw new DOMException('Full', 'QuotaExceededError');
      return original.call(this, value);
    };
  };
  await Promise.all([page.evaluate(refusePuts), page.addInitScript(refusePuts)]);
  await studio.field('Title').fill('Critic');
  await expect(page.getByRole('alert')).toContainText('Your changes are not being saved.');
  await page.reload();
  await expect(studio.field('Title')).toHaveValue('Critic');
  await page.evaluate(() => (sessionStorage.hasRoom = 'yes'));
  await studio.button('Try again').click();
  await expect(studio.saved).toBeVisible();
});

test('with the storage full, the work can be exported, and erasing a project saves it', async ({
  studio,
  page,
  context,
  address,
}) => {
  const projects = [
    { id: 'a', formatVersion: 1, savedAt: 2 },
    { id: 'b', formatVersion: 1, savedAt: 1 },
  ];
  const files = [
    source('a', 'troupe.yaml', config('small')),
    source('a', 'agents/scout.md', SCOUT),
    source('b', 'troupe.yaml', config('large')),
  ];
  const [devtools, { origin }] = [await context.newCDPSession(page), new URL(address)];
  await leaveStudio(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 500_000 });
  // Chromium remembers how much room there was, until the data is cleared.
  await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await restoreStorage(page, storageWith({ projects, files }));
  await fillUp(page, 'b');
  // Its count of what is in use wavers a little.
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 300_000 });
  await studio.open('/edit/agents/scout');
  await studio.field('Title').fill('Lookout');
  await expect(page.getByRole('alert')).toContainText("This browser's storage is full.");
  await studio.button('Export your work').click();
  expect((await studio.download()).text('.troupe/agents/scout.md')).toContain('title: Lookout');

  await studio.open('/projects');
  const backup = await downloaded(studio.button('Back up all'));
  expect(backup['small/.troupe/agents/scout.md']).toContain('title: Lookout');
  expect(Object.keys(backup)).toContain('large/.troupe/skills/maps/0.bin');
  await studio.button('Actions for large').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await studio.button('Erase for good').click();
  await studio.open('/edit/agents/scout');
  await studio.reloadOnceSaved();
  await expect(studio.field('Title')).toHaveValue('Lookout');
});

test('damaged records are named, kept and exported, and the rest goes on working', async ({ studio, page }) => {
  const records = {
    projects: [{ id: 'a', formatVersion: 1, savedAt: 'noon', deletedAt: null, revision: 'x', github: 7 }],
    files: [
      source('a', 'troupe.yaml', config('dented')),
      source('a', 'agents/scout.md', SCOUT),
      source('a', 'agents/odd.md', { words: 'Still here.' }),
      { ...source('a', 'agents/empty.md', ''), file: null },
      source('b', 'troupe.yaml', config('orphan')),
      source('c', 'troupe.yaml', 7),
    ],
    journal: [{ project: 'a', source: 'Half a change.' }],
    snapshots: ['bad', 'good'].map((id) => ({ project: 'a', id, takenAt: id === 'bad' ? {} : 1, label: id })),
    snapshotSources: [
      { project: 'a', id: 'bad', source: 7 },
      { project: 'a', id: 'good', source: { $map: [['.troupe/agents/odd.md', { content: SCOUT }]] } },
    ],
  };
  await restoreStorage(page, storageWith(records));
  await studio.open('/edit/agents/scout');
  const alert = page.getByRole('alert');
  await expect(alert).toContainText('agents/empty.md, agents/odd.md, 1 change and its link to GitHub');
  await studio.field('Title').fill('Lookout');
  await studio.reloadOnceSaved();
  await expect(studio.field('Title')).toHaveValue('Lookout');

  const { 'records.json': rest, ...files } = await downloaded(studio.button('Download what is stored'));
  expect(files).toEqual({
    'dented/.troupe/troupe.yaml': config('dented'),
    'dented/.troupe/agents/scout.md': expect.stringContaining('title: Lookout'),
    'project-snapshot/.troupe/agents/odd.md': SCOUT,
  });
  expect(JSON.parse(rest).records.map(({ value }) => value)).toEqual(
    expect.arrayContaining([records.files[2], records.journal[0], expect.objectContaining({ github: 7 })]),
  );

  await studio.button('A snapshot').click();
  await studio.button('Restore').last().click();
  await expect(page.getByRole('dialog')).toContainText('That snapshot is damaged');
  await page.keyboard.press('Escape');
  await studio.button('Erase the damaged part').click();
  await expect(alert).toHaveCount(0);
  await studio.open('/projects');
  await page.reload();
  await expect(page.locator('.project-name')).toHaveText(['dented', 'orphan', 'Untitled']);
  await expect(alert).toHaveCount(0);
});

test('a large value whose file has gone from the profile stops neither opening nor saving', async ({
  playwright,
  launchOptions,
  address,
}, info) => {
  const profile = info.outputPath('profile');
  const options = { ...launchOptions, baseURL: address, serviceWorkers: 'block' } as const;
  const context = await playwright.chromium.launchPersistentContext(profile, options);
  try {
    const studio = new Studio(await context.newPage());
    const large = source('a', 'agents/large.md', randomBytes(300_000).toString('base64'));
    const files = [source('a', 'troupe.yaml', config('dented')), source('a', 'agents/scout.md', SCOUT), large];
    await restoreStorage(
      studio.page,
      storageWith({ projects: [{ id: 'a', formatVersion: 1 }], files, journal: [large] }),
    );
    const blobs = fs
      .readdirSync(profile, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.indexeddb.blob'));
    test.skip(blobs.length === 0, 'This Chromium keeps large values inside its database.');
    for (const name of blobs) fs.rmSync(`${profile}/${name}`, { recursive: true });

    await studio.open('/edit/agents/scout');
    await expect(studio.alert).toContainText('agents/large.md and 1 change');
    await studio.field('Title').fill('Lookout');
    await expect(studio.saved).toBeVisible();
    await studio.button('Download what is stored').click();
    await studio.button('Erase the damaged part').click();
    await expect(studio.alert).toHaveCount(0);
    const { stores } = await dumpStorage(studio.page);
    expect(stores.journal.records).toEqual([]);
    expect(stores.files.records).toEqual([
      source('a', 'agents/scout.md', expect.stringContaining('Lookout')),
      files[0],
    ]);
  } finally {
    await context.close();
  }
});

test('what a newer release has stored is not written over, and can be downloaded', async ({ studio, page }) => {
  const files = [source('a', 'agents/scout.md', SCOUT), source('a', 'troupe.yaml', config('later', 2))];
  const expected = { 'project/.troupe/agents/scout.md': SCOUT, 'project/.troupe/troupe.yaml': config('later', 2) };
  const projects = [{ id: 'a', formatVersion: 2 }];
  await restoreStorage(page, storageWith({ projects, files }));
  await studio.open('/projects');
  await expect(page.getByRole('alert')).toContainText('saved by a newer Troupe');
  expect(await downloaded(studio.button('Download a backup'))).toMatchObject(expected);
  await studio.open('/edit/agents/reviewer');
  await studio.field('Title').fill('Critic');
  await expect(studio.saved).toBeVisible();
  const { stores } = await dumpStorage(page);
  expect(stores.files.records).toEqual(expect.arrayContaining(files));
  expect(stores.projects.records).toContainEqual(projects[0]);

  const later = storageWith({ projects, files, pictures: [{ data: { $bytes: [1, 2, 3] } }] }, 3);
  await restoreStorage(page, later);
  await studio.open('/workflow');
  await expect(page.getByText('were saved by a newer Troupe')).toBeVisible();
  const backup = await downloaded(studio.button('Download what is stored'));
  expect(backup).toMatchObject(expected);
  expect(JSON.parse(backup['records.json']).records).toContainEqual({
    store: 'pictures',
    key: 1,
    value: { data: { base64: 'AQID' } },
  });
  await studio.button('Start afresh').click();
  await studio.button('Undo that').click();
  await expect(studio.node('planner')).toBeVisible();
  expect(await dumpStorage(page)).toEqual(later);
});

test('two tabs on one project lose nothing, even when both edit at once', async ({ studio, page, context }) => {
  await studio.open('/edit/agents/reviewer');
  await expect(studio.saved).toBeVisible();
  const other = new Studio(await context.newPage());
  await other.open('/edit/agents/reviewer');
  const expectInBoth = async (field, value) => {
    for (const tab of [studio, other]) await expect(tab.field(field)).toHaveValue(value);
  };
  await expectInBoth('Title', 'Reviewer');

  await test.step('a sample that made way in one tab is stored again by an edit in the other', async () => {
    await other.open('/templates?template=orchestrator');
    await other.button('Start a new project').click();
    await other.open('/projects');
    await expect(other.page.locator('.project-name')).toHaveText(['orchestrator']);
    await studio.field('Description').fill('Finds bugs.');
    await other.button('checkout-service').click();
    await expect(other.page).toHaveURL(/workflow/);
    await other.open('/edit/agents/reviewer');
    await expectInBoth('Description', 'Finds bugs.');
  });

  await test.step('other lines are merged, and an undo takes back only its own', async () => {
    await atTheSameMoment(page, async () => {
      await studio.field('Title').fill('Critic');
      await other.field('Prompt').fill('Find fault.');
    });
    await expectInBoth('Title', 'Critic');
    await expectInBoth('Prompt', /^Find fault/);
    await studio.button('Undo').click();
    await expectInBoth('Title', 'Reviewer');
    await expectInBoth('Prompt', /^Find fault/);
    await expect(studio.alert).toHaveCount(0);
  });

  await test.step('of the same line, both versions are kept', async () => {
    await atTheSameMoment(page, async () => {
      await studio.field('Title').fill('Earlier');
      await other.field('Title').fill('Later');
    });
    await expectInBoth('Title', 'Later');
    await expect(other.page.getByRole('alert')).toContainText('Two tabs changed the same lines');
    await studio.button('Show snapshots').click();
    await studio.button('Restore').click();
    await expectInBoth('Title', 'Earlier');
  });

  await test.step('each tab keeps a project of its own', async () => {
    await other.button('Project: checkout-service').click();
    await other.page.getByRole('menuitem', { name: 'Start afresh' }).click();
    await other.button('Start afresh').click();
    await other.reloadOnceSaved();
    await studio.reloadOnceSaved();
    await expect(other.button('Project: my-project')).toBeVisible();
    await expect(studio.field('Title')).toHaveValue('Earlier');
  });

  await test.step('a tab leaves a project that another deletes', async () => {
    await other.open('/projects');
    await other.button('Actions for checkout-service').click();
    await other.page.getByRole('menuitem', { name: 'Delete' }).click();
    await expect(studio.button('Project: my-project')).toBeVisible();
  });
});
