import type { Point, Positions } from '../../core/source/layout';
import { groupBy } from '../../core/values';
import type { Link } from '../../core/workflow/graph';

export const NODE = { width: 216, height: 108 } as const;

export interface Route {
  /** SVG path data, from border to border. */
  path: string;
  label: Point;
}

/** The way that the automatic layout found for a link, past the nodes between its ends. */
export interface Course {
  via: Point[];
  label: Point;
}

type Axis = 'x' | 'y';

/** One end of a link, on one side of a node. */
interface End {
  side: string;
  /** Starts at the middle of the side, and is then moved along it. */
  point: Point;
  along: Axis;
  /** Where the line heads, which orders the ends that share a side. */
  toward: Point;
}

const HALF: Point = { x: NODE.width / 2, y: NODE.height / 2 };
const END_SPACING: Point = { x: 44, y: 32 };

export function centreOf({ x, y }: Point): Point {
  return { x: x + HALF.x, y: y + HALF.y };
}

function endOf(id: string, centre: Point, axis: Axis, toward: Point): End {
  const sign = toward[axis] < centre[axis] ? -1 : 1;
  const point = { ...centre, [axis]: centre[axis] + sign * HALF[axis] };
  return { side: `${axis}${sign} ${id}`, point, along: axis === 'x' ? 'y' : 'x', toward };
}

/** A handoff runs sideways and a subagent downwards, wherever the two nodes leave room for that. */
function axisBetween({ type }: Link, a: Point, b: Point): Axis {
  const [gapX, gapY] = [Math.abs(b.x - a.x) - NODE.width, Math.abs(b.y - a.y) - NODE.height];
  if (type === 'subagent' ? gapY > 40 : gapX > 60) return type === 'subagent' ? 'y' : 'x';
  return gapY > gapX ? 'y' : 'x';
}

function spread(ends: readonly End[]): void {
  for (const side of groupBy(ends, (end) => end.side).values()) {
    for (const [index, { point, along }] of side.toSorted((a, b) => a.toward[a.along] - b.toward[b.along]).entries()) {
      const spacing = Math.min(END_SPACING[along], (2 * HALF[along] - 20) / side.length);
      point[along] += (index - (side.length - 1) / 2) * spacing;
    }
  }
}

const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** A curve that passes each point in the direction of `axis`, and arrives straight so that its arrow sits well. */
function curveThrough(points: readonly Point[], axis: Axis): string {
  return points
    .map((point, index) => {
      const previous = points[index - 1];
      if (!previous) return `M${at(point)}`;
      const isLast = index === points.length - 1;
      const end = isLast ? { ...point, [axis]: point[axis] - 9 * Math.sign(point[axis] - previous[axis]) } : point;
      const middle = (previous[axis] + end[axis]) / 2;
      return `C${at({ ...previous, [axis]: middle })} ${at({ ...end, [axis]: middle })} ${at(end)}${isLast ? `L${at(point)}` : ''}`;
    })
    .join('');
}

function loopRoute({ x, y }: Point, order: number): Route {
  const [middle, reach, top] = [x + HALF.x, 62 + order * 14, y - 24 - order * 26];
  return {
    path: `M${middle + reach} ${y}V${top + 8}q0-8-8-8H${middle - reach + 8}q-8 0-8 8V${y}`,
    label: { x: middle, y: top },
  };
}

/** Links that meet one side of a node are spread along it, so that two-way and parallel ones stay apart. */
export function routeLinks(
  links: readonly Link[],
  positions: Positions,
  courseOf: (link: Link) => Course | undefined,
): Map<string, Route> {
  const routes = new Map<string, Route>();
  const pairs = groupBy(links, ({ from, to }) => JSON.stringify([from, to].toSorted()));
  const lines = [...pairs.values()].flatMap((pair) =>
    pair.flatMap((link, order) => {
      const [from, to] = [positions.get(link.from), positions.get(link.to)];
      if (!from || !to) return [];
      if (link.from === link.to) {
        routes.set(link.id, loopRoute(from, order));
        return [];
      }
      const [a, b, course] = [centreOf(from), centreOf(to), courseOf(link)];
      const axis = course ? 'x' : axisBetween(link, a, b);
      const [start, end] = [
        endOf(link.from, a, axis, course?.via[0] ?? b),
        endOf(link.to, b, axis, course?.via.at(-1) ?? a),
      ];
      return [{ link, axis, course, start, end, lane: order - (pair.length - 1) / 2 }];
    }),
  );
  spread(lines.flatMap(({ start, end }) => [start, end]));

  for (const { link, axis, course, start, end, lane } of lines) {
    // Labels are wider than the space between upright lines, so there they are staggered.
    const stagger = axis === 'y' ? lane * 26 : 0;
    const label = course?.label ?? {
      x: (start.point.x + end.point.x) / 2,
      y: (start.point.y + end.point.y) / 2 + stagger,
    };
    routes.set(link.id, { path: curveThrough([start.point, ...(course?.via ?? []), end.point], axis), label });
  }
  return routes;
}
