import { axeFaults, COLOUR_RULES } from './axe';
import { expect, test } from './studio';

test('the user picks the columns, and the choice is in the URL', async ({ studio, page }) => {
  await studio.open('/preview/agents/reviewer');
  await expect(studio.column('Claude Code')).toContainText('Claude Code has no handoffs');
  await studio.button('Columns 3').click();
  await page.getByRole('menuitemcheckbox', { name: 'Claude Code' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'AGENTS.md' }).click();
  await page.reload();
  await expect(page.locator('.column h3')).toHaveText(['Copilot', 'Cursor', 'AGENTS.md']);
  await expect(studio.column('AGENTS.md')).toContainText('widened tools');
});

test('a widening in a tool that has no column is pointed out', async ({ studio, page }) => {
  await studio.open('/edit/agents/reviewer?tools=claude');
  await page.getByRole('button', { name: /^widened in \d more$/ }).click();
  await expect(studio.column('Cursor')).toContainText('widened tools');
  await expect(studio.column('Claude Code')).toHaveCount(0);
});

test('a note leads to the setting that mends it', async ({ studio }) => {
  await studio.open('/preview/agents/reviewer');
  await studio.column('Copilot').getByRole('link', { name: 'Choose a model' }).click();
  await studio.field('Copilot model for deep').fill('claude-opus-5.5');
  await studio.item('reviewer').click();
  await expect(studio.column('Copilot')).toContainText('model: claude-opus-5.5');
});

test("a target that is off is previewed, and can be turned on from its column, and an imported file's added text from its note", async ({
  studio,
}) => {
  await studio.chooseFiles({
    'scout.agent.md': '---\ndescription: Looks\nhandoffs: [{label: Go, agent: agent, prompt: Go}]\n---\nLook.\n',
  });
  await studio.button('Open project').click();
  await studio.link('Preview').click();
  await expect(studio.column('Claude Code')).toContainText('name: scout');
  await expect(studio.link('1 target · 1 file')).toBeVisible();
  await studio.button('Turn on Claude Code').click();
  await expect(studio.link('2 targets · 2 files')).toBeVisible();
  await expect(studio.column('Copilot')).not.toContainText('## Next step');
  await studio.button('Add it').click();
  await expect(studio.column('Copilot')).toContainText('## Next step');
});

test('the tree holds exactly the files of the zip', async ({ studio, page }) => {
  await studio.open('/files');
  const tree = page.getByRole('list', { name: 'Files' });
  await tree.getByText('.troupe').click();
  await tree.getByTitle('.github/prompts/release-notes.prompt.md').click();
  await expect(page.getByLabel('Text of .github/prompts/release-notes.prompt.md')).toContainText('${input:tag}');
  const shown = await tree
    .getByRole('link')
    .evaluateAll((links) => links.map((link) => link.getAttribute('title') ?? ''));
  expect(new Set((await studio.exportZip()).paths)).toEqual(new Set(shown));
});

test("markup in a user's text stays text", async ({ studio, page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await studio.open('/edit/agents/reviewer');
  await studio.field('Title').fill(markup);
  await expect(studio.column('Copilot')).toContainText(markup);
  await studio.link('Workflow').click();
  await expect(studio.node('reviewer')).toContainText(markup);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

test('an address that leads nowhere says so', async ({ studio, page }) => {
  await studio.open('/edit/agents/nobody');
  await expect(page.getByText('There is no agent “nobody”')).toBeVisible();
  await studio.open('/no/such/screen');
  await expect(studio.node('planner')).toBeVisible();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no screen has an accessibility fault in the ${colorScheme} theme`, async ({ studio, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const screens = {
      '/workflow/agents/planner': '.agent-node',
      '/edit/skills/write-adr': '.column',
      '/edit/mcp/github': '.segments',
      '/edit/hooks/format-on-edit': '.disclosure',
      '/workflow/agents/planner?as=codex&layers=commands,skills,mcp&panel=reach': '.attachment-node',
      '/workflow/agents/planner?panel=walk': '.walk-prompt li',
      '/projects': '.project-row',
      '/templates': '.page svg',
      '/files': '.file-tree',
      '/loads?tool=copilot': '.loads',
      '/fidelity/agents/reviewer?tool=cursor': '.matrix td',
      '/settings': '.tier-table',
      '/review?to=zip&file=AGENTS.md': '.monaco-diff-editor .line-insert',
      '/review?to=github': '.review-form',
    };
    for (const [route, content] of Object.entries(screens)) {
      await studio.open(route);
      await page.locator(content).first().waitFor();
      expect(await axeFaults(page, colorScheme === 'dark' ? COLOUR_RULES : undefined), route).toEqual([]);
    }
  });
}

test('the rest of a wrapped line stands to the right of its indented start', async ({ studio }) => {
  await studio.open('/preview/agents/reviewer');
  const line = studio.column('Copilot').locator('.code-line', { hasText: 'prompt: Fix the findings' });
  const { key, rest } = await line.evaluate((element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    return { key: element.children[0].getBoundingClientRect(), rest: [...range.getClientRects()].at(-1) };
  });
  expect(rest?.top).toBeGreaterThan(key.top);
  expect(rest?.left).toBeGreaterThan(key.left);
});

test('Rendered is not offered for a server, which no tool gets as Markdown', async ({ studio }) => {
  for (const screen of ['preview', 'edit']) {
    await studio.open(`/${screen}/agents/reviewer`);
    await expect(studio.button('Rendered')).toBeVisible();
    await studio.item('github').click();
    await expect(studio.column('Claude Code')).toContainText('mcpServers');
    await expect(studio.button('Rendered')).toHaveCount(0);
  }
});

test("a tool that is off shows another's file as that one has it, under its whole name", async ({ studio }) => {
  await studio.openRepository({
    '.claude/skills/maps/SKILL.md': '---\nname: maps\ndescription: Draws maps.\n---\n\nDraw.\n',
  });
  await studio.open('/edit/skills/maps');
  const [own, borrowed] = [studio.column('Claude Code'), studio.column('Copilot')];
  await expect(borrowed).toContainText('from Claude Code');
  await expect(own.locator('.code-line')).toHaveCount(6);
  await expect(borrowed.locator('.code-line')).toHaveCount(6);
  expect(await borrowed.getByRole('heading').evaluate((name) => name.scrollWidth - name.clientWidth)).toBe(0);
});
