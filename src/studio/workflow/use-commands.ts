import { useReactFlow, useStoreApi } from '@xyflow/react';
import type { Point } from '../../core/source/layout';
import type { LinkType } from '../../core/workflow/graph';
import { usePlace } from '../state/location';
import { copyOf, deleteAgents, moveAgents, paste, positionsOf, redirect, spotFor } from './actions';
import { useCanvas } from './context';
import { boxAround, NODE } from './layout/boxes';
import { useCanvasGo } from './use-selection';
import { FIT, GLIDE } from './use-viewport';

/** What a button and a key can both do. One that does not apply to the selection is absent. */
export interface Commands {
  add: (at?: Point) => void;
  find: () => void;
  fit: () => void;
  link?: (type: LinkType) => void;
  toggleFocus?: () => void;
  togglePanel?: (panel: 'reach' | 'walk') => void;
  nudge?: (by: Point) => void;
  duplicate?: () => void;
  remove?: () => void;
}

export const nodeSelector = (id: string): string => `.react-flow__node[data-id="${CSS.escape(id)}"]`;

/** Puts the keyboard on a node once it is drawn, or else on the canvas. */
export function focusNode(id?: string): void {
  requestAnimationFrame(() => {
    const node = id === undefined ? null : document.querySelector<HTMLElement>(nodeSelector(id));
    (node ?? document.querySelector<HTMLElement>('.canvas'))?.focus({ preventScroll: true });
  });
}

export function useCommands(): Commands {
  const { scene, selection, setPrompt } = useCanvas();
  const { item, panel } = usePlace();
  const [go, flow, store] = [useCanvasGo(), useReactFlow(), useStoreApi()];
  const placed = positionsOf(scene, selection.nodes);
  const [only] = placed.size === 1 ? placed.keys() : [];
  const isAgent = only !== undefined && scene.team.has(only);
  const link = scene.graph.links.find(({ id }) => id === selection.edge);

  function middle(): Point {
    const { width, height, transform } = store.getState();
    const [x, y, zoom] = transform;
    return boxAround({ x: (width / 2 - x) / zoom, y: (height / 2 - y) / zoom }, NODE);
  }

  const commands: Commands = {
    add: (at) => setPrompt({ type: 'add', at: spotFor(scene, undefined, at ?? middle()) }),
    find: () => setPrompt({ type: 'find' }),
    fit: () => void flow.fitView({ ...FIT, duration: GLIDE }),
  };
  if (only !== undefined || scene.focus !== undefined) {
    commands.toggleFocus = () => go({ item, panel, focus: only === scene.focus ? undefined : only });
  }
  if (isAgent) {
    commands.link = (type) =>
      setPrompt({ type: 'add', origin: { from: only, type }, at: spotFor(scene, { from: only, type }, middle()) });
    commands.togglePanel = (wanted) => go({ item, panel: wanted === panel ? undefined : wanted });
  }
  if (placed.size > 0 && scene.focus === undefined) {
    commands.nudge = (by) =>
      moveAgents(scene, new Map([...placed].map(([id, { x, y }]) => [id, { x: x + by.x, y: y + by.y }])), true);
    commands.duplicate = () => {
      const copies = paste(scene, copyOf(scene, selection.nodes) ?? '') ?? selection.nodes;
      selection.select(copies);
      focusNode(copies[0]);
    };
  }
  if (link || placed.size > 0) {
    commands.remove = () => {
      selection.select([]);
      if (link) redirect(scene, [link], undefined);
      else deleteAgents(scene, selection.nodes);
      focusNode();
    };
  }
  return commands;
}
