import './workflow.css';
import { ReactFlowProvider } from '@xyflow/react';
import { type ReactNode, useMemo } from 'react';
import { graphOf } from '../../core/workflow/graph';
import { NothingYet } from '../edit/selection';
import { useBuild } from '../state/store';
import { Split } from '../ui/split';
import { Canvas } from './canvas';
import { Inspector } from './inspector';

export function WorkflowScreen(): ReactNode {
  const { project } = useBuild();
  const graph = useMemo(() => graphOf(project), [project]);
  if (graph.members.length === 0) return <NothingYet />;
  return (
    <ReactFlowProvider>
      <Split start={<Canvas graph={graph} />} end={<Inspector graph={graph} />} endSize={360} />
    </ReactFlowProvider>
  );
}
