import { freeId } from '../../core/model/ids';
import { type ItemKey, idsOf, KIND_NOUNS, refOf } from '../../core/model/items';
import type { Data } from '../../core/values';
import { showToast } from '../state/overlays';
import { currentProject } from '../state/project';
import { edit } from '../state/store';
import { KIND_INFO } from './kinds';

/** `typing` joins quick changes into one step of the history. */
export function setFields(item: ItemKey, values: Data, typing = false): void {
  const names = Object.keys(values).join(' and ');
  edit(
    { type: 'setFields', item, values },
    { label: `the change to ${names} of ${item.id}`, field: typing ? `${refOf(item)} ${names}` : undefined },
  );
}

export function setConfig(values: Data, field?: string): void {
  edit({ type: 'setConfig', values }, { label: 'the change to the settings', field });
}

export function setPolicy(values: Data, label: string, field?: string): void {
  edit({ type: 'setPolicy', values }, { label, field });
}

export function createItem(item: ItemKey, title?: string): void {
  const values = { title: title === item.id ? undefined : title, ...KIND_INFO[item.kind].values };
  edit({ type: 'create', item, values, body: '' }, { label: `creating ${item.id}` });
}

export function duplicateItem(item: ItemKey): ItemKey {
  const taken = idsOf(currentProject(), item.kind);
  const id = freeId(`${item.id}-copy`, (candidate) => taken.includes(candidate));
  edit({ type: 'duplicate', item, id }, { label: `duplicating ${item.id}` });
  return { kind: item.kind, id };
}

export function deleteItem(item: ItemKey): void {
  edit({ type: 'delete', item }, { label: `deleting ${item.id}` });
  showToast({ message: `Deleted the ${KIND_NOUNS[item.kind]} ${item.id}`, undoable: true });
}
