import fs from 'node:fs';
import { REPOSITORY } from './repository';
import { expect, type Studio, serve, test, writeFolder, zipOf } from './studio';

const SCOUT = '---\ndescription: Looks around\ntools: [read]\n---\nLook.\n';

async function choose(studio: Studio, menu: string, action: string) {
  await studio.button(menu).click();
  await studio.page.getByRole('menuitem', { name: action }).click();
}

test('projects are opened, renamed, duplicated, deleted and recovered', async ({ studio, page }) => {
  const names = () => page.locator('.project-name').allTextContents();
  const expectProjects = (wanted: string[]) => expect.poll(async () => (await names()).toSorted()).toEqual(wanted);

  await studio.chooseFiles({ 'site.zip': zipOf(REPOSITORY) });
  await studio.button('Open project').click();
  await choose(studio, 'Project: site', 'All projects');
  await page.getByRole('button', { name: 'Empty project' }).click();
  await studio.field('Project name').fill('blank');
  await page.keyboard.press('Enter');
  await choose(studio, 'Project: blank', 'All projects');
  await expectProjects(['blank', 'site']);

  await choose(studio, 'Actions for site', 'Duplicate');
  await choose(studio, 'Actions for site-copy', 'Rename');
  await studio.field('Project name').fill('trial: <b>');
  await page.keyboard.press('Enter');
  await expectProjects(['blank', 'site', 'trial: <b>']);

  await choose(studio, 'Actions for blank', 'Delete');
  await expectProjects(['site', 'trial: <b>']);
  expect(await studio.accessibilityFaults()).toEqual([]);
  await studio.button('Undo that').click();
  await expect(studio.button('Project: blank')).toBeVisible();

  await choose(studio, 'Actions for site', 'Delete');
  await studio.button('Erase…').click();
  await studio.button('Erase for good').click();
  await expect(page.getByText('Recently deleted')).toHaveCount(0);
  await choose(studio, 'Actions for trial: <b>', 'Delete');
  await expectProjects(['blank']);
  await page.reload();
  await studio.button('Recover').click();
  await studio.button('trial: <b>').click();
  await expect(studio.node('plan')).toBeVisible();
  expect((await studio.exportZip()).text('CLAUDE.md')).toBe(REPOSITORY['CLAUDE.md']);
});

test('an import can be taken back from its snapshot, and so can that', async ({ studio, page }) => {
  const snapshot = (label: string) =>
    page
      .getByRole('list', { name: 'Snapshots' })
      .getByRole('listitem')
      .filter({ has: page.getByTitle(label, { exact: true }) });
  await studio.chooseFiles({ 'scout.agent.md': SCOUT });
  await page.getByLabel('Add to “checkout-service”').check();
  await studio.button('Add to project').click();
  await studio.reloadOnceSaved();

  await choose(studio, 'Project: checkout-service', 'Snapshots');
  await studio.field('Snapshot name').fill('With a scout');
  await page.keyboard.press('Enter');
  await choose(studio, 'Actions for With a scout', 'Delete');
  await studio.button('Undo that').click();
  await expect(snapshot('With a scout')).toBeVisible();
  await page.getByTitle('Before importing files', { exact: true }).click();
  await expect(page.getByRole('list', { name: 'What restoring does' })).toContainText('agents/scout.mdis removed');
  expect(await studio.accessibilityFaults()).toEqual([]);
  await snapshot('Before importing files').getByRole('button', { name: 'Restore' }).click();
  await expect(studio.item('planner')).toBeVisible();
  await expect(studio.item('scout')).toHaveCount(0);

  await studio.reloadOnceSaved();
  await choose(studio, 'Project: checkout-service', 'Snapshots');
  await choose(studio, 'Actions for Before restoring “Before importing files”', 'Open as a new project');
  await expect(studio.button('Project: checkout-service-copy')).toBeVisible();
  await expect(studio.item('scout')).toBeVisible();
});

test('a template is added in one step, or starts a project, and is loaded only then', async ({ studio, page }) => {
  await expect(studio.node('planner')).toBeVisible();
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  for (const script of loaded.filter((name) => name.endsWith('.js'))) {
    expect((await (await page.request.get(script)).text()).includes('code-scout'), script).toBe(false);
  }

  await choose(studio, 'Project: checkout-service', 'Templates');
  await studio.link('Plan, build and review').click();
  await expect(page.getByRole('dialog')).toContainText('planner as planner-2');
  expect(await studio.accessibilityFaults()).toEqual([]);
  await studio.button('Add to “checkout-service”').click();
  await expect(studio.edge('Handoff from planner-2 to builder-2')).toBeAttached();
  await studio.button('Undo').click();
  await expect(studio.item('code-scout')).toHaveCount(0);

  await studio.open('/templates?template=engineering-team');
  await studio.button('Start a new project').click();
  await expect(studio.button('Project: engineering-team')).toBeVisible();
  expect((await studio.exportZip()).text('.github/agents/architect.agent.md')).toContain('agent: Engineer');
});

test('a served folder is the one project, and takes a template', async ({ studio, page }, info) => {
  const folder = writeFolder(info.outputPath('site'), { '.troupe/troupe.yaml': 'version: 1\ntargets: [claude]\n' });
  const { server, url } = await serve(folder);
  try {
    const { origin } = new URL(url);
    studio.allowed.push(origin);
    await page.goto(url);
    await expect(page.getByText('No agents yet')).toBeVisible();
    await page.goto(`${origin}/#/projects`);
    await expect(page).toHaveURL(/#\/workflow/);
    await choose(studio, 'Project: Untitled', 'Templates');
    await studio.link('API spec to docs').click();
    await expect(page.getByRole('dialog').getByRole('button')).toHaveText(['', 'Add to “Untitled”']);
    await studio.button('Add to “Untitled”').click();
    await expect.poll(() => fs.existsSync(`${folder}/.troupe/skills/document-endpoint/assets/entry.md`)).toBe(true);
    await page.close();
  } finally {
    server.kill();
  }
});

test('Back, Forward and the palette each return to a project, and the best answer is in view', async ({
  studio,
  page,
}) => {
  await studio.node('planner').click();
  await studio.field('Title').fill('Strategist');
  await studio.openRepository({ '.claude/agents/other.md': '---\nname: other\ndescription: Other.\n---\nWork.\n' });
  await expect(studio.node('other')).toBeVisible();
  await page.goBack();
  await expect(studio.field('Title')).toHaveValue('Strategist');
  await page.goForward();
  await expect(studio.node('other')).toBeVisible();
  // An address that is typed stays in the open project.
  await studio.open('/edit/agents/other');
  // Until that screen has downloaded, the canvas's inspector shows a form of its own for the address.
  await expect(studio.column('Claude Code')).toBeVisible();
  await studio.field('Title').fill('Another');
  await studio.open('/workflow');
  await expect(studio.node('other')).toContainText('Another');

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox').fill('checkout');
  await page.getByRole('option', { name: /checkout-service/ }).click();
  await expect(studio.node('planner')).toContainText('Strategist');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox').pressSequentially('review', { delay: 30 });
  await expect(page.getByRole('option', { selected: true })).toBeInViewport();
});
