import { useMemo } from 'react';
import { displayName } from '../../core/model/items';
import { type Positions, parseLayout } from '../../core/source/layout';
import { LAYOUT_PATH } from '../../core/source/paths';
import { createCache, groupBy } from '../../core/values';
import type { Graph } from '../../core/workflow/graph';
import { usePlace } from '../state/location';
import { useBuild, useSourceFile } from '../state/store';
import type { AgentNode } from './agent-node';
import { NODE } from './geometry';
import { arrange, autoLayout, shapeOf } from './layout';
import type { LinkEdge } from './link-edge';
import type { AutoLayout } from './pack';

const layouts = createCache<object, AutoLayout>();

/** Below this many edges the whole picture is clear, and nothing need fade. */
const TANGLED = 10;

export interface Elements {
  nodes: AgentNode[];
  edges: LinkEdge[];
  positions: Positions;
  isAutomatic: boolean;
}

/** What React Flow draws. `dragged` holds the positions of a drag that is not yet in the source. */
export function useElements(graph: Graph, dragged: Positions | undefined): Elements {
  const { problems } = useBuild();
  const { item, edge } = usePlace();
  const layoutFile = useSourceFile(LAYOUT_PATH);
  const saved = useMemo(() => parseLayout(layoutFile), [layoutFile]);

  return useMemo(() => {
    const auto = layouts(autoLayout, [shapeOf(graph)], () => autoLayout(graph));
    const { positions, routes } = arrange(graph, auto, dragged ?? saved);
    const problemsByItem = groupBy(problems, (problem) => problem.item);

    const nodes = graph.members.map(
      (member): AgentNode => ({
        id: member.id,
        type: 'agent',
        position: positions.get(member.id) ?? { x: 0, y: 0 },
        ...NODE,
        // Without it React Flow measures each new node object again, and its edges blink.
        measured: NODE,
        selected: item?.id === member.id,
        ariaLabel: displayName(member.status === 'agent' ? member.agent : member),
        data: { member, problems: problemsByItem.get(`agents/${member.id}`) },
      }),
    );
    const edges = graph.links.flatMap((link): LinkEdge[] => {
      const route = routes.get(link.id);
      if (!route) return [];
      const isDimmed =
        item !== undefined && graph.links.length > TANGLED && link.from !== item.id && link.to !== item.id;
      const ariaLabel = `${link.type === 'handoff' ? 'Handoff' : 'Subagent'} from ${link.from} to ${link.to}`;
      return [
        {
          id: link.id,
          type: 'link',
          source: link.from,
          sourceHandle: link.type,
          target: link.to,
          selected: edge === link.id,
          ariaLabel,
          data: { link, route, isDimmed },
        },
      ];
    });
    return { nodes, edges, positions, isAutomatic: saved.size === 0 };
  }, [graph, dragged, saved, problems, item, edge]);
}
