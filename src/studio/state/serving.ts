import { sourceChanges, withChanges } from '../../core/delivery/changes';
import { lockAt } from '../../core/delivery/locks';
import { isSameFile, mergeSource } from '../../core/delivery/merge';
import type { FileTree } from '../../core/files';
import { TroupeError } from '../../core/problem';
import { parseLock, printLock } from '../../core/source/lock';
import { LOCK_PATH, sourceIn } from '../../core/source/paths';
import { requireWholeSource } from '../../core/source/whole';
import { listSome } from '../../core/words';
import { FOLDER_MOVED, type Folder } from '../../repos/folder';
import { describeFailure } from '../transfer/failure';
import { startHistory } from './history';
import { preference } from './preferences';
import { setSaveState, useSaveState } from './save-state';
import { FOLDER_ID } from './served';
import { settle } from './settle';
import { currentWorkspace, historyStore } from './store';
import { type GitHubLink, newWorkspace } from './workspace';

const TYPING_MS = 250;
const SHORTEST_POLL_MS = 1000;
/** A large repository is looked at less often, so that looking takes a tenth of the time at most. */
const REST_FACTOR = 10;

function isSameTree(a: FileTree, b: FileTree): boolean {
  return a.size === b.size && [...a].every(([path, file]) => b.get(path) === file);
}

/** Takes in what changed on disk, and writes what changed here. Returns the files that changed in both, in one place. */
async function exchange(folder: Folder): Promise<string[]> {
  const disk = await folder.read();
  requireWholeSource(disk);
  const workspace = currentWorkspace();
  const merged = mergeSource(workspace.source, [{ before: workspace.base, after: disk.files }]);
  const clashes = [...merged.clashes.keys()];
  const source = withLockOf(disk.files, merged.source, workspace.base);
  // A clash stays one for as long as `base` has the version that both sides started from.
  const base = withChanges(
    disk.files,
    clashes.map((path) => ({ path, after: workspace.base.get(path) })),
  );
  if (source !== workspace.source || !isSameTree(base, workspace.base)) settle(workspace, source, { base });

  const changes = sourceChanges(disk.files, source).filter(({ path }) => !clashes.includes(path));
  if (changes.length === 0) return clashes;
  await folder.write(changes);
  const now = currentWorkspace();
  settle(now, now.source, { base: withChanges(now.base, changes) });
  return clashes;
}

function withLockOf(disk: FileTree, source: FileTree, base: FileTree): FileTree {
  const [theirs, before, ours] = [disk, base, source].map((files) => files.get(LOCK_PATH));
  if (isSameFile(theirs, before) || isSameFile(theirs, ours)) return source;
  const after = isSameFile(ours, before) ? theirs : printLock(lockAt(disk, parseLock(ours)));
  return withChanges(source, [{ path: LOCK_PATH, after }]);
}

let queue: Promise<unknown> = Promise.resolve();

/** Runs work on the folder after any that is under way, so that a poll never sees half of it. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work);
  queue = result.catch(() => undefined);
  return result;
}

function keepInStep(folder: Folder): void {
  let timer: ReturnType<typeof setTimeout>;
  const schedule = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void inTurn(step), delay);
  };
  async function step(): Promise<void> {
    const [started, { source }] = [performance.now(), currentWorkspace()];
    try {
      const clashes = await exchange(folder);
      const reason = `${listSome(clashes)} changed both here and on disk.`;
      if (clashes.length > 0) setSaveState({ status: 'failed', reason, isClash: true });
      else if (currentWorkspace().source !== source) return schedule(TYPING_MS);
      else if (useSaveState.getState().status !== 'saved') setSaveState({ status: 'saved' });
    } catch (error) {
      if (error instanceof TroupeError && error.problem.code === FOLDER_MOVED) return schedule(TYPING_MS);
      setSaveState({ status: 'failed', reason: describeFailure(error) });
    }
    if (!document.hidden) schedule(Math.max(SHORTEST_POLL_MS, (performance.now() - started) * REST_FACTOR));
  }
  historyStore.subscribe(({ present }, { present: previous }) => {
    if (present.source === previous.source) return;
    if (useSaveState.getState().status === 'saved') setSaveState({ status: 'saving' });
    schedule(TYPING_MS);
  });
  document.addEventListener('visibilitychange', () => schedule(0));
  window.addEventListener(
    'beforeunload',
    (event) => useSaveState.getState().status !== 'saved' && event.preventDefault(),
  );
  schedule(SHORTEST_POLL_MS);
}

/** Opens the served folder, and keeps its `.troupe/` and the workspace in step. Returns why it cannot, if so. */
export async function startServing(folder: Folder): Promise<string | undefined> {
  const link = preference(`github.${FOLDER_ID}`);
  try {
    const disk = await folder.read();
    requireWholeSource(disk);
    const github = JSON.parse(link.read() ?? 'null') as GitHubLink | null;
    historyStore.setState(
      startHistory({ ...newWorkspace(sourceIn(disk.files), disk.files), github: github ?? undefined }),
      true,
    );
  } catch (error) {
    return describeFailure(error);
  }
  historyStore.subscribe(
    ({ present }, previous) => present.github !== previous.present.github && link.write(JSON.stringify(present.github)),
  );
  keepInStep(folder);
  return undefined;
}
