import { BaseEdge, type Edge, EdgeLabelRenderer, type EdgeProps } from '@xyflow/react';
import { Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Link, LinkType } from '../../core/workflow/graph';
import { useGo, usePlace } from '../state/location';
import type { Route } from './geometry';

export type LinkEdge = Edge<{ link: Link; route: Route; isDimmed: boolean }, 'link'>;

const LINK_TYPES: readonly LinkType[] = ['handoff', 'subagent'];

export function ArrowHeads(): ReactNode {
  return (
    <svg className="arrow-heads" aria-hidden="true">
      {LINK_TYPES.map((type) => (
        <marker
          key={type}
          id={`arrow-${type}`}
          data-link={type}
          viewBox="0 0 10 10"
          refX="9"
          refY="5"
          markerWidth="10"
          markerHeight="10"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M0 0.500 10 5 0 9.500z" />
        </marker>
      ))}
    </svg>
  );
}

export function LinkEdgeView({ id, data, selected }: EdgeProps<LinkEdge>): ReactNode {
  const { tools } = usePlace();
  const go = useGo();
  if (!data) return null;
  const { link, route, isDimmed } = data;
  return (
    <g data-link={link.type} data-dimmed={isDimmed}>
      <BaseEdge id={id} path={route.path} markerEnd={`url(#arrow-${link.type})`} />
      {link.type === 'handoff' && (
        <EdgeLabelRenderer>
          <button
            type="button"
            className="edge-label nodrag nopan"
            style={{ transform: `translate(-50%, -50%) translate(${route.label.x}px, ${route.label.y}px)` }}
            aria-pressed={selected}
            data-dimmed={isDimmed}
            title={`${link.label ?? 'Handoff'}${link.send ? ' (sent without waiting)' : ''}`}
            onClick={() => go({ screen: 'workflow', edge: id, tools })}
          >
            {link.send && <Zap />}
            <span>{link.label || 'Handoff'}</span>
          </button>
        </EdgeLabelRenderer>
      )}
    </g>
  );
}
