import { driftedIn } from '../drift/drifted';
import { buildOf } from './build-of';
import { type Controls, paced } from './paced';
import type { Workspace } from './workspace';

/** Works out what the screens need of a project before it is shown, so that a large one does not freeze the page. */
export async function warmUp(workspace: Workspace, controls?: Controls): Promise<void> {
  try {
    await paced(() => driftedIn(buildOf(workspace).project), controls);
  } catch {
    // Any fault comes again in the panel that it concerns, which shows it.
    controls?.signal?.throwIfAborted();
  }
}
