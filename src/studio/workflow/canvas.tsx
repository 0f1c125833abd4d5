import '@xyflow/react/dist/base.css';
import {
  Background,
  type Connection,
  type FinalConnectionState,
  type NodeChange,
  useReactFlow,
  useStore,
} from '@xyflow/react';
import { type MouseEvent, type ReactNode, useRef, useState } from 'react';
import type { Point } from '../../core/source/layout';
import { Loading } from '../ui/empty';
import { useSteady } from '../ui/use-steady';
import { addLink, type Origin, spotFor } from './actions';
import { AgentNodeView } from './agent-node';
import { AttachmentEdgeView, AttachmentNodeView } from './attachment';
import { Board, type BoardProps } from './board';
import { useCanvas } from './context';
import { ContextMenu } from './context-menu';
import { Controls } from './controls';
import { boxAround, NODE } from './layout/boxes';
import { ArrowHeads, LinkEdgeView } from './link-edge';
import { LinkEnds } from './link-ends';
import { Prompts } from './prompts';
import type { Scene } from './scene';
import { useCommands } from './use-commands';
import { type CanvasNode, useElements, useSpotlight } from './use-elements';
import { focusInspector, useKeys } from './use-keys';
import { useSubjectInView } from './use-subject-in-view';
import { LEAST_ZOOM, LEGIBLE_ZOOM, SMALL_TEAM } from './use-viewport';

const NODE_TYPES = { agent: AgentNodeView, attachment: AttachmentNodeView };
const EDGE_TYPES = { link: LinkEdgeView, attachment: AttachmentEdgeView };
const ADDING_KEYS = ['Shift', 'Meta', 'Control'];
const SPOKEN = {
  'node.a11yDescription.default':
    'Enter selects it. Then H hands off, S adds a subagent, the arrows move it and Delete removes it.',
  'edge.a11yDescription.default': 'Enter selects it. Then Delete removes it.',
};

const joinsTwo = ({ source, target }: Pick<Connection, 'source' | 'target'>): boolean => source !== target;

const originOf = (from: string, handle: string | null | undefined): Origin => ({
  from,
  type: handle === 'subagent' ? 'subagent' : 'handoff',
});

function waitingFor({ awaited, isPending, boxes }: Scene): string | undefined {
  if (awaited && boxes.size > 0) return `Loading the view as ${awaited.label}…`;
  return isPending && boxes.size > SMALL_TEAM ? 'Laying out…' : undefined;
}

export function Canvas(): ReactNode {
  const { scene, selection, setPrompt } = useCanvas();
  const flow = useReactFlow();
  const isFar = useStore(({ transform: [, , zoom] }) => zoom < LEGIBLE_ZOOM);
  const light = useSpotlight(scene, selection);
  const elements = useElements(scene, selection, light);
  const commands = useCommands();
  useKeys(commands);

  useSubjectInView(light.current);

  const boxed = useRef<readonly string[]>(undefined);
  function onNodesChange(changes: NodeChange<CanvasNode>[]): void {
    const picks = changes.filter((change) => change.type === 'select');
    const kept = (boxed.current ?? selection.nodes).filter((id) => !picks.some((pick) => pick.id === id));
    const next = [...kept, ...picks.filter(({ selected }) => selected).map(({ id }) => id)];
    if (boxed.current && picks.length > 0) selection.select((boxed.current = next), true);
    // A click on an edge or on the pane also lets go of the nodes, and each has a handler of its own.
    else if (picks.length > 0 && next.length > 0) selection.select(next);
  }

  function onConnect({ source, sourceHandle, target }: Connection): void {
    const id = addLink(scene, originOf(source, sourceHandle), target);
    if (id !== undefined) selection.selectEdge(id, true);
  }

  /** A line that ends on nothing asks for the agent to make there. A click on a dot does too. */
  function onConnectEnd(
    event: globalThis.MouseEvent | TouchEvent,
    { isValid, fromHandle, toNode }: FinalConnectionState,
  ): void {
    const pointer = 'changedTouches' in event ? event.changedTouches[0] : event;
    if (isValid || !fromHandle || !pointer || !(event.target instanceof Element) || !event.target.closest('.canvas'))
      return;
    const origin = originOf(fromHandle.nodeId, fromHandle.id);
    const tip = flow.screenToFlowPosition({ x: pointer.clientX, y: pointer.clientY });
    const at =
      origin.type === 'handoff' ? { x: tip.x, y: tip.y - NODE.height / 2 } : { x: tip.x - NODE.width / 2, y: tip.y };
    setPrompt({ type: 'add', origin, at: spotFor(scene, toNode ? origin : undefined, at) });
  }

  const [menuAt, setMenuAt] = useState<Point>();
  function openMenu(event: MouseEvent | globalThis.MouseEvent, select: () => void): void {
    event.preventDefault();
    select();
    setMenuAt({ x: event.clientX, y: event.clientY });
  }

  function onDoubleClick({ target, clientX: x, clientY: y }: MouseEvent): void {
    if (target instanceof Element && target.matches('.react-flow__pane'))
      commands.add(boxAround(flow.screenToFlowPosition({ x, y }), NODE));
  }

  // React Flow hands these to every node and edge, which a new function would draw again.
  const handlers = useSteady({
    onNodesChange,
    onEdgeClick: (_event, { id, type }) => type === 'link' && selection.selectEdge(id),
    onNodeContextMenu: (event, { id, selected }) =>
      openMenu(event, () => (selected ? undefined : selection.select([id]))),
    onEdgeContextMenu: (event, { id, type }) => type === 'link' && openMenu(event, () => selection.selectEdge(id)),
    onPaneContextMenu: (event) => openMenu(event, () => selection.select([])),
    onConnect,
    onConnectEnd,
    onPaneClick: () => selection.select([]),
    onSelectionStart: () => (boxed.current = []),
    onSelectionEnd: () => {
      selection.select(boxed.current ?? []);
      boxed.current = undefined;
    },
  } satisfies BoardProps);

  const waiting = waitingFor(scene);
  return (
    <Board
      aria-label="Workflow canvas"
      className={isFar ? 'canvas far' : 'canvas'}
      data-pending={scene.isPending}
      data-awaited={scene.awaited !== undefined}
      tabIndex={-1}
      {...elements}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      ariaLabelConfig={SPOKEN}
      {...handlers}
      onEdgeDoubleClick={focusInspector}
      onNodeDoubleClick={focusInspector}
      onDoubleClick={onDoubleClick}
      isValidConnection={joinsTwo}
      connectOnClick={false}
      connectionDragThreshold={0}
      selectNodesOnDrag={false}
      nodeDragThreshold={4}
      zoomOnDoubleClick={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      multiSelectionKeyCode={ADDING_KEYS}
      // React Flow would take the space bar from Monaco, which is not a plain input.
      panActivationKeyCode={null}
      minZoom={LEAST_ZOOM}
      maxZoom={1.6}
    >
      <ArrowHeads />
      <Background gap={20} size={1.4} />
      {waiting && (
        <div className="canvas-start">
          <Loading>{waiting}</Loading>
        </div>
      )}
      <LinkEnds />
      <Controls commands={commands} />
      <Prompts />
      {menuAt && <ContextMenu at={menuAt} commands={commands} onClose={() => setMenuAt(undefined)} />}
    </Board>
  );
}
