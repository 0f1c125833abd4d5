import { expect, test, zipOf } from './studio';

const copies = (id: string) => ({
  [`.claude/agents/${id}.md`]: `---\nname: ${id}\ndescription: Looks\n---\nStay under 300 words.\n`,
  [`.github/agents/${id}.agent.md`]: '---\ndescription: Looks\n---\nStay under 200 words.\n',
});

test('copies that differ are named on import, compared, and settled one way or another', async ({ studio, page }) => {
  await studio.chooseFiles({ 'site.zip': zipOf({ ...copies('first'), ...copies('second'), ...copies('third') }) });
  await expect(page.getByRole('list', { name: 'Copies that differ' })).toContainText(
    'agents/firstThe copy in Copilot differs in text.',
  );
  await studio.button('Open project').click();
  await studio.item('first').click();
  await studio.link('Compare the copies').click();
  await expect(page.locator('del mark')).toHaveText('300');
  await expect(page.locator('ins mark')).toHaveText('200');
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await studio.accessibilityFaults()).toEqual([]);
  }

  await page.setViewportSize({ width: 900, height: 700 });
  const heading = page.getByRole('heading', { name: 'The copy in Copilot' });
  await expect.poll(async () => (await heading.boundingBox())?.height).toBeLessThan(25);

  await studio.column('The copy in Copilot').getByRole('button').click();
  await studio.column('Copies of second').getByRole('region', { name: 'The shared copy' }).getByRole('button').click();
  await expect(studio.link('1 item with copies that differ')).toBeVisible();
  await studio.button('Keep both').click();
  await expect(page.getByText('0 of 1 to decide')).toBeVisible();
  await expect(page.getByRole('link', { name: 'with copies that differ' })).toHaveCount(0);

  const zip = await studio.exportZip();
  const limits = (id: string) => Object.keys(copies(id)).map((path) => /\d+/.exec(zip.text(path))?.[0]);
  expect(['first', 'second', 'third'].map(limits)).toEqual([
    ['200', '200'],
    ['300', '300'],
    ['300', '200'],
  ]);
  await studio.item('third').click();
  await expect(page.getByText('You chose to keep it so.')).toBeVisible();
});
