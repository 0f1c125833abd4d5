import type { FileTree } from '../files';
import type { ItemKey } from '../model/items';
import { applyEach, applyPlainEdit, type Edit } from './plain-edits';
import { renameItem } from './rename';

export type { Edit };

/** Unlike any other edit it needs the targets' tables, to move a file that a tool has at an unusual path. */
export interface RenameEdit {
  type: 'rename';
  item: ItemKey;
  id: string;
}

/** Returns `source` itself if nothing changed. Files that are not touched keep their identity. */
export function applyEdits(source: FileTree, edits: readonly (Edit | RenameEdit)[]): FileTree {
  return applyEach(source, edits, (files, edit) =>
    edit.type === 'rename' ? renameItem(files, edit.item, edit.id) : applyPlainEdit(files, edit),
  );
}
