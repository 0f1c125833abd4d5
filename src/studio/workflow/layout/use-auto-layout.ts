import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { Positions } from '../../../core/source/layout';
import type { Graph } from '../../../core/workflow/graph';
import sample from '../../sample/layout.json';
import LayoutWorker from './layout.worker?worker';
import { shapeOf } from './shape';

/** Enough for a few steps of undo. */
const MOST_KEPT = 8;

/** It is worked out ahead, so that a first visit draws the sample without the worker. */
const SAMPLE_LAYOUT: Positions = new Map(Object.entries(sample.positions));

const useLayouts = create<{ byShape: ReadonlyMap<string, Positions>; latest?: Positions }>(() => ({
  byShape: new Map([[JSON.stringify(sample.shape), SAMPLE_LAYOUT]]),
  latest: SAMPLE_LAYOUT,
}));

let worker: Worker | undefined;
let running: string | undefined;

/** Only the newest shape matters, so a worker that is busy with an older one is stopped. */
function request(shape: string): void {
  if (running === shape) return;
  if (running !== undefined) worker?.terminate();
  if (running !== undefined || !worker) worker = new LayoutWorker();
  running = shape;
  const finish = (latest: Positions): void => {
    running = undefined;
    useLayouts.setState(({ byShape }) => ({
      latest,
      byShape: new Map([...[...byShape].slice(1 - MOST_KEPT), [shape, latest]]),
    }));
  };
  worker.onmessage = ({ data }: MessageEvent<Positions>) => finish(data);
  // With no layout the agents stand in a grid, and can still be moved.
  worker.onerror = () => {
    worker = undefined;
    finish(new Map());
  };
  worker.postMessage(JSON.parse(shape));
}

/** Lays a team out off the main thread. Until that is done, the layout is the last one made. */
export function useAutoLayout(graph: Graph, isWanted: boolean): { layout: Positions | undefined; isCurrent: boolean } {
  const shape = useMemo(() => JSON.stringify(shapeOf(graph)), [graph]);
  const { byShape, latest } = useLayouts();
  const layout = byShape.get(shape);
  const isNeeded = isWanted && !layout;
  useEffect(() => {
    if (isNeeded) request(shape);
  }, [shape, isNeeded]);
  return { layout: layout ?? latest, isCurrent: layout !== undefined };
}
