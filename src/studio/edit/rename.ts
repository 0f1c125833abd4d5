// The edits that rename, and so need the targets' tables.
import { freeId, slugify } from '../../core/model/ids';
import { idsOf } from '../../core/model/items';
import { applyEdits, type Edit, type RenameEdit } from '../../core/source/edits';
import { itemPath } from '../../core/source/paths';
import type { Change } from '../state/history';
import { currentProject } from '../state/project';
import { changeSource, currentWorkspace } from '../state/store';
import { KIND_INFO } from './kinds';

export function editAndRename(edits: readonly (Edit | RenameEdit)[], change: Change): void {
  changeSource((source) => applyEdits(source, edits), change);
}

/** Makes the agent that others name. A name that is no id becomes its title, and the references get its id. */
export function createMissing(name: string): void {
  const taken = idsOf(currentProject(), 'agents');
  const id = freeId(slugify(name) || 'agent', (candidate) => taken.includes(candidate));
  const values = { title: name === id ? undefined : name, ...KIND_INFO.agents.values };
  const named = { kind: 'agents', id: name } as const;
  const rename: RenameEdit = { type: 'rename', item: named, id };
  // A file under that very name only lacked a valid id, and the rename gives it one.
  const hasFile = currentWorkspace().source.has(itemPath(named));
  editAndRename(hasFile ? [rename] : [rename, { type: 'create', item: { ...named, id }, values, body: '' }], {
    label: `creating ${id}`,
  });
}
