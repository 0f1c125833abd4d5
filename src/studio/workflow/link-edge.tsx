import { BaseEdge, type Edge, EdgeLabelRenderer, type EdgeProps } from '@xyflow/react';
import { Zap } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Fidelity } from '../../core/targets/types';
import type { Link } from '../../core/workflow/graph';
import { useDraggedLines, usePath } from './drag';
import type { Box } from './layout/boxes';
import { RELATION_LOOKS } from './skill-links';
import { FIDELITIES } from './tool-view';

type LinkData = {
  link: Link;
  path: string;
  text: string;
  label: Box | undefined;
  fidelity: Fidelity | undefined;
  isDimmed: boolean;
};
export type LinkEdge = Edge<LinkData, 'link'>;

export const ARROW = 'M0 0.5 10 5 0 9.5z';

export function ArrowHeads(): ReactNode {
  return (
    <svg className="arrow-heads" aria-hidden="true">
      {['handoff', 'subagent', ...FIDELITIES, ...Object.keys(RELATION_LOOKS)].map((look) => (
        <marker
          key={look}
          id={`arrow-${look}`}
          data-link={look}
          viewBox="0 0 10 10"
          refX="9"
          refY="5"
          markerWidth="10"
          markerHeight="10"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d={ARROW} />
        </marker>
      ))}
    </svg>
  );
}

/** A click on the label reaches the edge, as React passes events up through a portal. */
export const LinkEdgeView = memo(function LinkEdgeView({ id, data, selected }: EdgeProps<LinkEdge>): ReactNode {
  const path = usePath(id, data?.path ?? '');
  const label = useDraggedLines(({ labels }) => labels?.get(id) ?? data?.label);
  if (!data) return null;
  const { link, text, fidelity, isDimmed } = data;
  const look = fidelity ?? link.type;
  return (
    <g data-link={look} data-type={link.type} data-dimmed={isDimmed}>
      <BaseEdge id={id} path={path} markerEnd={`url(#arrow-${look})`} />
      {label && !isDimmed && (
        <EdgeLabelRenderer>
          <div
            className="edge-label nodrag nopan"
            style={{ left: label.x, top: label.y, width: label.width, height: label.height }}
            data-id={id}
            data-link={look}
            data-selected={selected}
            title={`${text || 'Subagent'}${link.send ? ' (sent without waiting)' : ''}`}
          >
            {text && (
              <span>
                {link.send && <Zap />}
                {text}
              </span>
            )}
            {fidelity && <strong>{fidelity}</strong>}
          </div>
        </EdgeLabelRenderer>
      )}
    </g>
  );
});
