import '@xyflow/react/dist/base.css';
import {
  Background,
  type Connection,
  type EdgeChange,
  type NodeChange,
  Panel,
  ReactFlow,
  useReactFlow,
  useStore,
} from '@xyflow/react';
import { Maximize, Minus, Plus, WandSparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Positions } from '../../core/source/layout';
import { connect, type Graph } from '../../core/workflow/graph';
import { useGo, usePlace } from '../state/location';
import { openDialog } from '../state/overlays';
import { edit } from '../state/store';
import { Button, IconButton } from '../ui/button';
import { type AgentNode, AgentNodeView } from './agent-node';
import { ArrowHeads, type LinkEdge, LinkEdgeView } from './link-edge';
import { agentIn, useDeleteKey } from './selection';
import { useElements } from './use-elements';
import { FIT, GLIDE, LEGIBLE_ZOOM, useViewport } from './use-viewport';

const NODE_TYPES = { agent: AgentNodeView };
const EDGE_TYPES = { link: LinkEdgeView };

export function Canvas({ graph }: { graph: Graph }): ReactNode {
  const { item, edge, tools, source } = usePlace();
  const go = useGo();
  const flow = useReactFlow();
  const isFar = useStore(({ transform: [, , zoom] }) => zoom < LEGIBLE_ZOOM);
  const [dragged, setDragged] = useState<Positions>();
  const { nodes, edges, positions, isAutomatic } = useElements(graph, dragged);
  useViewport(positions, isAutomatic && !dragged, graph.links.find(({ id }) => id === edge)?.from);
  useDeleteKey(graph);

  function onNodesChange(changes: NodeChange<AgentNode>[]): void {
    for (const change of changes) {
      if (change.type === 'select' && change.selected)
        go({ screen: 'workflow', item: { kind: 'agents', id: change.id }, tools, source });
      if (change.type !== 'position' || !change.position) continue;
      const moved = new Map(positions).set(change.id, change.position);
      setDragged(change.dragging ? moved : undefined);
      // Arrow keys nudge with no drag, and a run of them is one step.
      if (!change.dragging)
        edit(
          { type: 'setPositions', positions: moved },
          { label: `moving ${change.id}`, field: dragged ? undefined : `nudge ${change.id}` },
        );
    }
  }

  function onEdgesChange(changes: EdgeChange<LinkEdge>[]): void {
    for (const change of changes)
      if (change.type === 'select' && change.selected) go({ screen: 'workflow', edge: change.id, tools });
  }

  function onConnect({ source: from, sourceHandle, target: to }: Connection): void {
    const agent = agentIn(graph, from);
    if (!agent) return;
    const { edits, id } = connect(agent, sourceHandle === 'subagent' ? 'subagent' : 'handoff', to);
    edit(edits, { label: `connecting ${from} to ${to}` });
    go({ screen: 'workflow', edge: id, tools });
  }

  function tidy(): void {
    edit({ type: 'setPositions', positions: new Map() }, { label: 'tidying' });
    void flow.fitView(FIT);
  }

  return (
    <ReactFlow
      aria-label="Workflow canvas"
      className={isFar ? 'far' : undefined}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      onNodesChange={onNodesChange}
      onEdgesChange={onEdgesChange}
      onConnect={onConnect}
      onPaneClick={() => (item ?? edge) && go({ screen: 'workflow', tools })}
      isValidConnection={(connection) => connection.source !== connection.target}
      selectNodesOnDrag={false}
      nodeDragThreshold={4}
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      // React Flow would take the space bar from Monaco, which is not a plain input.
      panActivationKeyCode={null}
      minZoom={0.1}
      maxZoom={1.6}
      fitView
      fitViewOptions={FIT}
    >
      <ArrowHeads />
      <Background gap={20} size={1.4} />
      <Panel position="top-left" className="row">
        <Button icon={Plus} onClick={() => openDialog({ type: 'create', kind: 'agents' })}>
          Agent
        </Button>
        <Button icon={WandSparkles} disabled={isAutomatic} title="Lay the agents out automatically" onClick={tidy}>
          Tidy
        </Button>
      </Panel>
      <Panel position="bottom-left" className="canvas-card legend">
        <span data-link="handoff">Handoff</span>
        <span data-link="subagent">Subagent</span>
        <small className="muted">Drag from a dot to connect</small>
      </Panel>
      <Panel position="bottom-right" className="canvas-card">
        <IconButton icon={Minus} label="Zoom out" onClick={() => void flow.zoomOut({ duration: GLIDE })} />
        <IconButton icon={Plus} label="Zoom in" onClick={() => void flow.zoomIn({ duration: GLIDE })} />
        <IconButton
          icon={Maximize}
          label="Fit to view"
          onClick={() => void flow.fitView({ ...FIT, duration: GLIDE })}
        />
      </Panel>
    </ReactFlow>
  );
}
