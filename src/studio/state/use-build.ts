import type { Build } from '../../core/build';
import { type Kind, LIST_KINDS } from '../../core/model/items';
import { layersOf } from '../../core/packs/layers';
import { parseLayers } from '../../core/source/parse';
import { LISTS } from '../../core/source/paths';
import { analysisOf, buildOf } from './build-of';
import { useDraft } from './draft';
import { paced } from './paced';
import { useHistory, useWorkspace } from './store';
import type { Workspace } from './workspace';

/** Up to this many source files, a build is quick enough for every keystroke. */
const MANY_FILES = 1000;
/** The same for the entries of one list, which all go into the same few files. */
const MANY_ENTRIES = 40;
const PAUSE_MS = 200;
/** A plan that is broken off starts again from its first file, so short slices only add to its time. */
const PLAN_SLICE_MS = 300;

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

function isSlowToBuild(previous: Workspace, { source }: Workspace): boolean {
  if (source.size > MANY_FILES) return true;
  const kinds: Kind[] = LIST_KINDS.filter(
    (kind) => source.get(LISTS[kind].path) !== previous.source.get(LISTS[kind].path),
  );
  return (
    kinds.length > 0 &&
    shownBuild(previous).project.items.filter(({ kind }) => kinds.includes(kind)).length > MANY_ENTRIES
  );
}

async function buildInSlices(workspace: Workspace, signal: AbortSignal): Promise<void> {
  await paced(() => analysisOf(workspace).problems, { signal });
  await paced(() => buildOf(workspace), { signal }, PLAN_SLICE_MS);
}

/** In a very large project or list, typing shows at once, and what follows from it does at the next pause. */
function deferBuild(previous: Workspace, workspace: Workspace): void {
  if (!isSlowToBuild(previous, workspace)) return;
  const layers = layersOf(workspace.source);
  useDraft.setState({ draft: { workspace, build: { ...shownBuild(previous), layers, project: parseLayers(layers) } } });

  catchingUp?.abort();
  catchingUp = new AbortController();
  const { signal } = catchingUp;
  // A fault in the build comes again in the panel that it concerns.
  const end = (): void => (signal.aborted ? undefined : useDraft.setState({ draft: undefined }));
  setTimeout(() => {
    if (!signal.aborted) buildInSlices(workspace, signal).then(end, end);
  }, PAUSE_MS);
}

useHistory.subscribe(({ present, typing }, shown) => {
  if (typing !== undefined && typing !== shown.typing) deferBuild(shown.present, present);
});
