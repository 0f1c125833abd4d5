import { slugify } from '../model/ids';
import { type ItemKey, isListKind } from '../model/items';
import { dirname } from '../paths';
import { findTarget } from '../targets';
import { formatAt, stemOf } from '../targets/layout';
import { type Data, filterData } from '../values';
import { type Files, listEntry, replaceInList } from './item-text';
import { copyItem, mapOverrides, removeItem, requireFreeId } from './lifecycle';
import { redirect, redirectServer } from './redirect';

export function renameItem(files: Files, item: ItemKey, id: string): void {
  if (id === item.id) return;
  const renamed = (head: Data): Data =>
    mapOverrides(head, (override, target) => renameOverride(override, target, item.id, id));
  if (isListKind(item.kind)) {
    requireFreeId(files, { kind: item.kind, id });
    const isServersName = item.kind === 'mcp' && listEntry(files, item)?.name === undefined;
    replaceInList(files, item, (entry) => [{ ...renamed(entry), id }]);
    if (isServersName) redirectServer(files, item.id, id);
    return;
  }
  copyItem(files, item, id, renamed);
  removeItem(files, item);
  redirect(files, item, id);
}

/** A file at an unusual path stays in its folder, and takes the new name. */
function renameOverride(override: Data, targetId: string, from: string, to: string): Data {
  const renamed = filterData(override, (key, value) => key !== 'name' || slugify(String(value)) !== from);
  const path = override.$path;
  const target = findTarget(targetId);
  const format = typeof path === 'string' && target ? formatAt(target, path) : undefined;
  if (typeof path !== 'string' || !format || format.shared || format.kind === 'hooks') return renamed;
  const stem = stemOf(format, path);
  const end = path.lastIndexOf('/') + 1;
  const at = format.kind === 'skills' ? end - stem.length - 1 : end;
  // A command's folder is part of its name, so it stays there only while the new id starts with it.
  const folder = format.kind === 'commands' ? slugify(dirname(format.pattern.exec(path)?.groups?.stem ?? '')) : '';
  if (folder !== '' && !to.startsWith(`${folder}-`)) return filterData(renamed, (key) => key !== '$path');
  const name = folder === '' ? to : to.slice(folder.length + 1);
  return { ...renamed, $path: path.slice(0, at) + name + path.slice(at + stem.length) };
}
