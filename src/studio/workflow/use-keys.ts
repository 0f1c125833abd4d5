import { useReactFlow } from '@xyflow/react';
import { useEffect, useEffectEvent } from 'react';
import type { Point } from '../../core/source/layout';
import { own } from '../../core/values';
import { usePlace } from '../state/location';
import { showToast } from '../state/overlays';
import { FIELDS, focusOnceDrawn } from '../ui/focus';
import { TEXT_FIELDS } from '../ui/keys';
import { useWindowKeys } from '../ui/use-window-keys';
import { copyOf, paste, tidy } from './actions';
import { useCanvas } from './context';
import { type Commands, focusNode } from './use-commands';
import { useCanvasGo } from './use-selection';
import { stepsAfter, stopsOf } from './walk';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const NUDGE = { small: 10, large: 50 };

/**
 * The canvas has the keys unless something else on the page does. Panels with no fields share them, and a letter or a
 * sign is the canvas's wherever it would not be typed.
 */
function isForCanvas(target: EventTarget | null, isSign = false): boolean {
  if (!(target instanceof Element) || document.querySelector('[role="dialog"], [role="menu"]')) return false;
  if (isSign) return !target.closest(TEXT_FIELDS);
  return (
    target === document.body ||
    (target.closest('.canvas, [data-canvas-keys]') !== null && !target.closest('input, select'))
  );
}

export function focusInspector(): void {
  focusOnceDrawn(`.inspector ${FIELDS}`);
}

export function useKeys(commands: Commands): void {
  const { scene, selection } = useCanvas();
  const { item, panel, steps } = usePlace();
  const [go, flow] = [useCanvasGo(), useReactFlow()];

  function enter({ target, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const id =
      target instanceof Element && target.matches('.react-flow__node, .react-flow__edge')
        ? target.getAttribute('data-id')
        : null;
    if (id === null) return undefined;
    const { nodes, edge } = selection;
    if (!scene.boxes.has(id)) return id === edge ? focusInspector : () => selection.selectEdge(id);
    if (shiftKey)
      return () => selection.select(nodes.includes(id) ? nodes.filter((other) => other !== id) : [...nodes, id]);
    return nodes.join() === id ? focusInspector : () => selection.select([id]);
  }

  function follow(index: number): (() => void) | undefined {
    const stop = item && panel === 'walk' ? stopsOf(scene.team, item.id, steps).at(-1) : undefined;
    return stop?.agent?.handoffs?.[index] && (() => go({ item, panel, steps: stepsAfter(stop, index) }));
  }

  function actionFor(event: KeyboardEvent): (() => void) | undefined {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (event.altKey) return undefined;
    if (event.ctrlKey || event.metaKey) {
      return own({ a: () => selection.select([...scene.positions.keys()]), d: commands.duplicate }, key);
    }
    const [arrow, length] = [own(ARROWS, key), event.shiftKey ? NUDGE.large : NUDGE.small];
    if (arrow) return () => commands.nudge?.({ x: arrow.x * length, y: arrow.y * length });
    if (/^[1-9]$/.test(key)) return follow(Number(key) - 1);
    const hasSelection = selection.nodes.length > 0 || selection.edge !== undefined;
    const actions = {
      a: () => commands.add(),
      h: () => commands.link?.('handoff'),
      s: () => commands.link?.('subagent'),
      r: () => commands.togglePanel?.('reach'),
      w: () => commands.togglePanel?.('walk'),
      f: commands.toggleFocus,
      t: scene.focus === undefined ? tidy : undefined,
      '/': commands.find,
      0: commands.fit,
      '+': () => void flow.zoomIn(),
      '=': () => void flow.zoomIn(),
      '-': () => void flow.zoomOut(),
      Enter: enter(event),
      ' ': enter(event),
      Delete: commands.remove,
      Backspace: commands.remove,
      Escape: hasSelection ? () => selection.select([]) : commands.toggleFocus,
    };
    return own(actions, key);
  }

  useWindowKeys((event) => {
    const isInField =
      event.target instanceof Element && event.target.matches('.inspector :is(input, textarea, select)');
    const endsLabel =
      event.key === 'Enter' &&
      !event.isComposing &&
      selection.edge !== undefined &&
      event.target instanceof HTMLInputElement;
    if ((event.key === 'Escape' || endsLabel) && isInField) return focusNode(selection.nodes[0]);
    const isSign = /^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey;
    const action = isForCanvas(event.target, isSign) ? actionFor(event) : undefined;
    if (action) event.preventDefault();
    action?.();
  });

  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (!isForCanvas(document.activeElement)) return;
    if (event.type === 'paste') {
      const ids = paste(scene, event.clipboardData?.getData('text/plain') ?? '');
      if (!ids) return showToast({ message: 'The clipboard holds no agents' });
      selection.select(ids);
      return focusNode(ids[0]);
    }
    const text = getSelection()?.toString() ? undefined : copyOf(scene, selection.nodes, event.type === 'cut');
    if (text === undefined) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    if (event.type === 'cut') commands.remove?.();
    else showToast({ message: 'Copied' });
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, (event) => onClipboard(event), listening);
    return () => listening.abort();
  }, []);
}
