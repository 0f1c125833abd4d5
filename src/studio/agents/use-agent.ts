import { useEffect } from 'react';
import { type Agent, findItem, type ItemKey } from '../../core/model/items';
import { closeDialog, showToast } from '../state/overlays';
import { useBuild } from '../state/use-build';

/** The agent that a dialog is about. Without one the dialog closes, and says why. */
export function useAgent(key: ItemKey): Agent | undefined {
  const item = findItem(useBuild().project, key);
  const agent = item?.kind === 'agents' ? item : undefined;
  useEffect(() => {
    if (agent) return;
    closeDialog();
    showToast({ message: `That needs the source of ${key.id} to parse.` });
  }, [agent, key.id]);
  return agent;
}
