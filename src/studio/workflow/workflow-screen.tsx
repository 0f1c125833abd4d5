import './workflow.css';
import './canvas-controls.css';
import { ReactFlowProvider } from '@xyflow/react';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { useWorkspace } from '../state/store';
import { isSmall } from '../state/workspace';
import { Split } from '../ui/split';
import { useNarrow } from '../ui/use-narrow';
import { Canvas } from './canvas';
import { CanvasContext, type Prompt } from './context';
import { Inspector } from './panels/inspector';
import { useCast, useScene } from './scene';
import { useSelection } from './use-selection';

export function WorkflowScreen(): ReactNode {
  const workspace = useWorkspace();
  // Drawn in one go with the item list, a large team would hold up input.
  const isDue = useDeferredValue(true, isSmall(workspace));
  return <ReactFlowProvider key={workspace.id}>{isDue && <Workflow />}</ReactFlowProvider>;
}

function Workflow(): ReactNode {
  const [prompt, setPrompt] = useState<Prompt>();
  const isNarrow = useNarrow();
  const state = { scene: useScene(useCast()), selection: useSelection(), prompt, setPrompt };
  return (
    <CanvasContext value={state}>
      <Split start={<Canvas />} end={<Inspector />} endSize={isNarrow ? 300 : 360} />
    </CanvasContext>
  );
}
