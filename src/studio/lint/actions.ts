import { settingAt, withValueAt } from '../../core/lint/fix';
import { findRule } from '../../core/lint/registry';
import { findItem, type Item, parseRef } from '../../core/model/items';
import type { FieldPath, Problem } from '../../core/problem';
import { currentProject } from '../state/project';
import { edit } from '../state/store';

/** The item on which a problem can be suppressed. One that stops the source from being read cannot be. */
export function suppressibleOn({ code, item }: Problem): Item | undefined {
  const key = item === undefined ? undefined : parseRef(item);
  return key && findRule(code) && findItem(currentProject(), key);
}

/** With no reason, the rule applies again. */
export function setSuppression(item: Item, code: string, reason: string | undefined): void {
  const label = `${reason === undefined ? 'restoring' : 'suppressing'} ${code} for ${item.id}`;
  edit(settingAt(item, ['suppress', code], reason), { label });
}

/** Sets a value under `lint` in the settings. */
export function setLint(at: FieldPath, value: string | undefined): void {
  const values = { lint: withValueAt(currentProject().config?.lint, at, value) };
  edit({ type: 'setConfig', values }, { label: 'the change to the lint rules' });
}
