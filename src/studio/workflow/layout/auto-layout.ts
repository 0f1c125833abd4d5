import { Graph as Dagre, type EdgeLabel, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import type { Point, Positions } from '../../../core/source/layout';
import { groupBy, unique } from '../../../core/values';
import { GAP, NODE } from './boxes';
import { pack } from './pack';
import type { Link, Shape } from './shape';

/** Every label gets the same room, so that typing in one never moves the nodes. */
const LABEL = { width: 104, height: 34 };
/** A subagent's line has a label only while the canvas is viewed as a tool. */
const BARE_LABEL = { width: 66, height: 1 };

/** Each group of connected agents flows from left to right. The groups, and then the lone agents, are packed in rows. */
export function autoLayout({ ids, links }: Shape): Positions {
  const groups = connectedGroups(links.filter(({ from, to }) => from !== to)).map(
    (group) => rowWithHelpers(group) ?? layered(group),
  );
  const grouped = new Set(groups.flatMap((group) => [...group.keys()]));
  const lone = ids.filter((id) => !grouped.has(id));
  return pack([...groups, ...lone.map((id) => new Map([[id, { x: 0, y: 0 }]]))]);
}

function connectedGroups(links: readonly Link[]): Link[][] {
  const leaders = new Map<string, string>();
  const leaderOf = (id: string): string => {
    const next = leaders.get(id);
    return next === undefined ? id : leaderOf(next);
  };
  for (const { from, to } of links) if (leaderOf(from) !== leaderOf(to)) leaders.set(leaderOf(to), leaderOf(from));
  return [...groupBy(links, ({ from }) => leaderOf(from)).values()];
}

function layered(links: readonly Link[], ids = unique(links.flatMap(({ from, to }) => [from, to]))): Positions {
  const reached = new Set(links.map(({ to }) => to));
  const dagre = new Dagre<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  dagre.setGraph({ rankdir: 'LR', nodesep: GAP, ranksep: ids.length > 6 ? 90 : 32, edgesep: 8 });
  // Loops are broken in the order of the nodes, so those that nothing leads to come first. The prefix keeps that
  // order for ids that are numbers, and keeps ids such as "constructor" harmless.
  for (const id of ids.toSorted((a, b) => Number(reached.has(a)) - Number(reached.has(b))))
    dagre.setNode(`@${id}`, { ...NODE });
  for (const { id, type, from, to } of links) {
    dagre.setEdge(
      `@${from}`,
      `@${to}`,
      type === 'handoff' ? { ...LABEL, labelpos: 'c', weight: 2 } : { ...BARE_LABEL, labelpos: 'c' },
      id,
    );
  }
  if (ids.length > 0) layout(dagre);

  return new Map(
    ids.map((id) => {
      const { x = 0, y = 0 } = dagre.node(`@${id}`);
      return [id, { x: Math.round(x - NODE.width / 2), y: Math.round(y - NODE.height / 2) }];
    }),
  );
}

/** A small team reads best as one row of handoffs, with the agents that only take tasks in a row beneath. */
function rowWithHelpers(links: readonly Link[]): Positions | undefined {
  const called = new Set(links.flatMap(({ type, to }) => (type === 'subagent' ? to : [])));
  const leads = new Set(
    links.flatMap(({ type, from, to }) => (type === 'subagent' ? from : called.has(from) ? to : [from, to])),
  );
  const callers = groupBy(
    links.filter(({ to }) => !leads.has(to)),
    ({ to }) => to,
  );
  if (leads.size === 0 || leads.size > 5 || callers.size > Math.max(4, leads.size + 1)) return undefined;
  const row = layered(
    links.filter(({ from, to }) => leads.has(from) && leads.has(to)),
    [...leads],
  );
  const points = [...row.values()];
  if (unique(points.map(({ x }) => x)).length < points.length) return undefined;

  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const wishes = [...callers]
    .map(([id, calls]) => ({ id, x: mean(calls.map(({ from }) => row.get(from)?.x ?? 0)) }))
    .toSorted((a, b) => a.x - b.x);
  const step = NODE.width + 2 * GAP;
  const left = mean(wishes.map(({ x }) => x)) - ((wishes.length - 1) * step) / 2;
  const y = Math.max(...points.map((point) => point.y)) + NODE.height + 3.5 * GAP;
  const helpers = wishes.map(({ id }, index): [string, Point] => [id, { x: Math.round(left + index * step), y }]);
  return new Map([...row, ...helpers]);
}
