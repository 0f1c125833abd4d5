import { create, createStore } from 'zustand';
import type { FileData, FileTree } from '../../core/files';
import { applyPlainEdits, type Edit } from '../../core/source/plain-edits';
import { afterEcho } from './echo';
import { type Change, type History, record, startHistory, stepBack, stepForward } from './history';
import { sampleWorkspace, type Workspace } from './workspace';

export const historyStore = createStore<History<Workspace>>(() => startHistory(sampleWorkspace()));

/** What the screens show. It is a frame behind while the user types, and otherwise the same. */
export const useHistory = create<History<Workspace>>(historyStore.getState);

historyStore.subscribe(() => afterEcho(show));

function show(): void {
  useHistory.setState(historyStore.getState(), true);
}

export function currentWorkspace(): Workspace {
  return historyStore.getState().present;
}

export function useWorkspace(): Workspace {
  return useHistory((history) => history.present);
}

export function useSourceFile(path: string): FileData | undefined {
  return useHistory((history) => history.present.source.get(path));
}

/** One step of the undo history. */
export function commit(workspace: Workspace, change: Change): void {
  historyStore.setState((history) => record(history, workspace, change, Date.now()), true);
}

export function changeSource(changed: (source: FileTree) => FileTree, change: Change): void {
  const workspace = currentWorkspace();
  const source = changed(workspace.source);
  if (source !== workspace.source) commit({ ...workspace, source }, change);
}

export function edit(edits: Edit | readonly Edit[], change: Change): void {
  changeSource((source) => applyPlainEdits(source, [edits].flat()), change);
}

/** A change that is not the user's work, and so is not theirs to undo. */
export function amend(change: (workspace: Workspace) => Workspace): void {
  historyStore.setState(({ present }) => ({ present: change(present) }));
}

export function undo(): void {
  historyStore.setState(stepBack, true);
}

export function redo(): void {
  historyStore.setState(stepForward, true);
}
