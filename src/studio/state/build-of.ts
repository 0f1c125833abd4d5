import { type Analysis, analyse, type Build, planBuild } from '../../core/build';
import type { Snapshot } from '../../core/files';
import { PRETTIER_FILES } from '../../core/output/prettier';
import { LOCK_PATH } from '../../core/source/paths';
import { createCache } from '../../core/values';
import type { Workspace } from './workspace';

export function destinationOf({ source, base }: Workspace): Snapshot {
  const lock = source.get(LOCK_PATH);
  return { files: lock ? new Map(base).set(LOCK_PATH, lock) : base };
}

// One entry each, so that old steps of the undo history do not keep their builds alive.
const latest = {};
const analyses = createCache<object, Analysis>();
const builds = createCache<object, Build>();

export function analysisOf({ source, base: files }: Workspace): Analysis {
  const prettier = PRETTIER_FILES.map((path) => files.get(path));
  return analyses(latest, [source, ...prettier], () => analyse(source, undefined, { files }));
}

export function buildOf(workspace: Workspace): Build {
  return builds(latest, [workspace.source, workspace.base], () => {
    // Lint runs here, before the plan, which would be made again each time that `paced` broke lint off.
    const analysis = { ...analysisOf(workspace) };
    return planBuild(analysis, destinationOf(workspace));
  });
}
