import { expect, test } from 'vitest';
import { built, imported, markdown, tree, withFields } from '../../testing/memory';

const [OLD, NEW] = ['.claude/agents/Scout.md', '.claude/agents/scout.md'];

/** Moves an imported file to its usual path, on a disk that finds one file under both names. */
function moved(content) {
  const { files } = imported(tree({ [OLD]: markdown(['name: scout', 'description: Finds things.']) }));
  const file = content === undefined ? files.get(OLD) : { content };
  return built(new Map(withFields(files, 'agents/scout', { targets: undefined })).set(OLD, file).set(NEW, file));
}

test('a file whose name changes only in case is written again after the old one goes', () => {
  expect(moved().changes).toEqual([`delete ${OLD}`, `create ${NEW}`]);
});

test('such a file is a conflict if it was edited', () => {
  expect(moved('Mine.').changes).toEqual([`conflict ${OLD}`, `conflict ${NEW}`]);
});
