// The open project's items. They are the build's, and are read straight from the source until the compiler is there.
import type { Build } from '../../core/build';
import type { Project } from '../../core/model/items';
import { type Layers, layersOf } from '../../core/packs/layers';
import { parseLayers } from '../../core/source/parse';
import { createCache } from '../../core/values';
import { COMPILER, useBuildOnceLoaded } from './compiler';
import { currentWorkspace, useWorkspace } from './store';
import type { Workspace } from './workspace';

type Reading = Pick<Build, 'layers' | 'project'>;

const latest = {};
const readings = createCache<object, Reading>();

function readingOf({ source }: Workspace): Reading {
  return readings(latest, [source], () => {
    const layers = layersOf(source);
    return { layers, project: parseLayers(layers) };
  });
}

function currentReading(): Reading {
  const workspace = currentWorkspace();
  return COMPILER.useArrival.getState().code?.shownBuild(workspace) ?? readingOf(workspace);
}

export function currentProject(): Project {
  return currentReading().project;
}

export function currentLayers(): Layers {
  return currentReading().layers;
}

export function useReading(): Reading {
  const workspace = useWorkspace();
  return useBuildOnceLoaded() ?? readingOf(workspace);
}
