import type { Build } from '../../core/build';
import { layersOf } from '../../core/packs/layers';
import { parseLayers } from '../../core/source/parse';
import { buildOf } from './build-of';
import { useDraft } from './draft';
import { paced } from './paced';
import { useHistory, useWorkspace } from './store';
import type { Workspace } from './workspace';

/** Up to this many source files, a build is quick enough for every keystroke. */
const MANY_FILES = 1000;
const PAUSE_MS = 200;

export function shownBuild(workspace: Workspace, draft = useDraft.getState().draft): Build {
  return draft?.workspace === workspace ? draft.build : buildOf(workspace);
}

/** Importing this brings in the compiler. What is on the first screen reads `useReading` and `useBuildOnceLoaded`. */
export function useBuild(): Build {
  return shownBuild(
    useWorkspace(),
    useDraft((state) => state.draft),
  );
}

let catchingUp: AbortController | undefined;

/** In a very large project, typing shows at once, and what follows from it does at the next pause. */
function deferBuild(previous: Workspace, workspace: Workspace): void {
  if (workspace.source.size <= MANY_FILES) return;
  const layers = layersOf(workspace.source);
  useDraft.setState({ draft: { workspace, build: { ...shownBuild(previous), layers, project: parseLayers(layers) } } });

  catchingUp?.abort();
  catchingUp = new AbortController();
  const { signal } = catchingUp;
  // A fault in the build comes again in the panel that it concerns.
  const end = (): void => (signal.aborted ? undefined : useDraft.setState({ draft: undefined }));
  setTimeout(() => {
    if (!signal.aborted) paced(() => buildOf(workspace), { signal }).then(end, end);
  }, PAUSE_MS);
}

useHistory.subscribe(({ present, typing }, shown) => {
  if (typing !== undefined && typing !== shown.typing) deferBuild(shown.present, present);
});
