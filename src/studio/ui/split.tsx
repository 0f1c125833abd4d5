import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

interface SplitProps {
  start: ReactNode;
  end: ReactNode;
  /** Pixels as a number, or a percentage. The other side takes the rest. */
  startSize?: number | string;
  endSize?: number | string;
}

export function Split({ start, end, startSize, endSize }: SplitProps): ReactNode {
  return (
    <Group orientation="horizontal" className="split">
      <Panel className="pane" defaultSize={startSize} minSize={240}>
        {start}
      </Panel>
      <Separator className="split-handle" aria-label="Resize the panes" />
      <Panel className="pane" defaultSize={endSize} minSize={260}>
        {end}
      </Panel>
    </Group>
  );
}
