import { useMemo, useState } from 'react';
import { displayName, KIND_NOUNS, refOf } from '../../core/model/items';
import { freshnessOf } from '../../core/skills/graph';
import { groupBy, isEqual } from '../../core/values';
import { borrowersOf, reachOf } from '../../core/workflow/reach';
import { useBuildOnceLoaded } from '../state/compiler';
import { usePlace } from '../state/location';
import { type AgentNode, POWERFUL } from './agent-node';
import type { AttachmentEdge, AttachmentNode } from './attachment';
import type { Line } from './layout/routes';
import type { LinkEdge } from './link-edge';
import { labelOf, type Scene } from './scene';
import type { SkillLine } from './skill-links';
import { useDrawn } from './use-drawn';
import type { Selection } from './use-selection';
import { stopsOf } from './walk';

export type CanvasNode = AgentNode | AttachmentNode;
export type CanvasEdge = LinkEdge | AttachmentEdge;

/** Below this many lines the whole picture is clear, and nothing need fade. */
const TANGLED = 10;
/** Past this many lines to skills and servers, only those of the selection are drawn. */
const MOST_ATTACHED = 40;

export function hidesLines({ attachmentLines, skillLines }: Scene): boolean {
  return attachmentLines.length + skillLines.length > MOST_ATTACHED;
}

/** The nodes and links that stand out. Where one is absent, all do. */
export interface Spotlight {
  nodes?: ReadonlySet<string>;
  links?: ReadonlySet<string>;
  /** Where a walk is now. */
  current?: string;
}

export function useSpotlight({ graph, team }: Scene, { nodes }: Selection): Spotlight {
  const { item, panel, steps } = usePlace();
  return useMemo(() => {
    const among = (isLit: (link: (typeof graph.links)[number]) => boolean): Set<string> =>
      new Set(graph.links.filter(isLit).map(({ id }) => id));
    if (item && panel === 'reach' && team.has(item.id)) {
      const reached = new Set([item.id, ...reachOf(team, item.id).keys()]);
      return {
        nodes: reached,
        links: among(({ from, type, send }) => reached.has(from) && (type === 'subagent' || send === true)),
      };
    }
    if (item && panel === 'walk' && team.has(item.id)) {
      const stops = stopsOf(team, item.id, steps);
      const current = stops.at(-1);
      const ahead = (current?.agent?.handoffs ?? []).map(({ to }) => to);
      const links = among(
        ({ id, from, type }) =>
          (from === current?.id && type === 'handoff') || stops.some(({ arrival }) => arrival?.link === id),
      );
      return { nodes: new Set([...stops.map(({ id }) => id), ...ahead]), links, current: current?.id };
    }
    const fades = nodes.length > 0 && graph.links.length > TANGLED;
    return fades ? { links: among(({ from, to }) => nodes.includes(from) || nodes.includes(to)) } : {};
  }, [graph, team, nodes, item, panel, steps]);
}

/** React Flow draws again whatever is a new object, so what has not changed must stay the same one. */
function keeper<T extends { id: string }>(): (elements: T[]) => T[] {
  let kept = new Map<string, T>();
  return (elements) => {
    const same = elements.map((element) => {
      const before = kept.get(element.id);
      return before && isEqual(before, element) ? before : element;
    });
    kept = new Map(same.map((element) => [element.id, element]));
    return same;
  };
}

/** What React Flow draws. */
export function useElements(
  scene: Scene,
  selection: Selection,
  light: Spotlight,
): { nodes: CanvasNode[]; edges: CanvasEdge[] } {
  const problems = useBuildOnceLoaded()?.problems;
  const [keep] = useState(() => ({ nodes: keeper<CanvasNode>(), edges: keeper<CanvasEdge>() }));
  const { graph, team, view, boxes, routes, labels, attachments, attachmentLines, focus } = scene;
  const facts = useMemo(
    () => ({
      problems: groupBy(problems ?? [], ({ item }) => item),
      borrowers: POWERFUL.map((capability) => [capability, borrowersOf(team, capability)] as const),
    }),
    [problems, team],
  );
  const selected = new Set(selection.nodes);
  const drawn = useDrawn(scene);
  const isDrawn = (id: string): boolean => !drawn || drawn.has(id) || id === selection.nodes[0];

  function placed(id: string): Pick<CanvasNode, 'id' | 'position' | 'width' | 'height' | 'measured' | 'selected'> {
    const { x = 0, y = 0, width, height } = boxes.get(id) ?? {};
    // Without `measured` React Flow measures each new node object again, and its edges blink.
    return {
      id,
      position: { x, y },
      width,
      height,
      measured: { width, height },
      selected: selected.has(id) && !light.current,
    };
  }

  const agents = graph.members
    .filter(({ id }) => isDrawn(id))
    .map((member): AgentNode => {
      const { id } = member;
      const agent = team.get(id);
      const data = {
        member,
        problems: facts.problems.get(`agents/${id}`),
        borrows: facts.borrowers.filter(([, ids]) => ids.has(id)).map(([capability]) => capability),
        inTool: view && agent && { label: view.target.label, limits: view.limitsOf(agent) },
        isDimmed: light.nodes?.has(id) === false,
        isCurrent: light.current === id,
      };
      return {
        ...placed(id),
        type: 'agent',
        draggable: focus === undefined,
        ariaLabel: displayName(agent ?? member),
        data,
      };
    });
  const others = attachments
    .filter(({ item }) => isDrawn(refOf(item)))
    .map(({ item }): AttachmentNode => {
      const isStale = item.kind === 'skills' && freshnessOf(item, new Date())?.isStale === true;
      const data = { kind: item.kind, id: item.id, isDimmed: light.nodes !== undefined, isStale };
      return {
        ...placed(refOf(item)),
        type: 'attachment',
        draggable: false,
        ariaLabel: `The ${isStale ? 'stale ' : ''}${KIND_NOUNS[item.kind]} ${item.id}`,
        data,
      };
    });

  const links = graph.links.flatMap((link): LinkEdge[] => {
    const { id, type, from, to } = link;
    const route = routes.get(id);
    if (!route || !isDrawn(from) || !isDrawn(to)) return [];
    const data = {
      link,
      path: route.path,
      text: labelOf(link),
      label: labels.get(id),
      fidelity: view?.ofLink(link),
      isDimmed: light.links?.has(id) === false,
    };
    const ariaLabel = `${type === 'handoff' ? 'Handoff' : 'Subagent'} from ${from} to ${to}${data.fidelity ? `: ${data.fidelity}` : ''}`;
    return [
      {
        id,
        type: 'link',
        source: from,
        sourceHandle: type,
        target: to,
        selected: selection.edge === id,
        ariaLabel,
        data,
      },
    ];
  });
  const lines = [...attachmentLines, ...scene.skillLines].flatMap((line: Line | SkillLine): AttachmentEdge[] => {
    const { id, from, to } = line;
    const relation = 'look' in line ? { look: line.look, title: line.title } : undefined;
    const [path, isLit] = [routes.get(id)?.path, selected.has(from) || selected.has(to)];
    const isEntry = !team.has(from) && !relation;
    if (path === undefined || !isDrawn(from) || !isDrawn(to) || (hidesLines(scene) && !isLit && !isEntry)) return [];
    return [
      {
        id,
        type: 'attachment',
        source: from,
        target: to,
        selectable: false,
        focusable: false,
        ariaLabel: relation?.title ?? `${from} to ${to}`,
        data: { path, isLit, relation },
      },
    ];
  });
  return { nodes: keep.nodes([...agents, ...others]), edges: keep.edges([...lines, ...links]) };
}
