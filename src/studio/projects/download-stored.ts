import { unsavedWorkspaces } from '../state/autosave';
import type { Outcome } from './use-action';

/** Downloads one project as it is stored, or all of them. It works on what the studio cannot open. */
export async function downloadStored(project?: string): Promise<Outcome> {
  const [{ backUp }, { downloadZip }] = await Promise.all([import('../state/backup'), import('../transfer/download')]);
  return { message: `Downloaded ${downloadZip('troupe-backup', await backUp(unsavedWorkspaces(), project))}.` };
}
