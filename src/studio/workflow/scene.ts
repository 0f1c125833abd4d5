import { useMemo } from 'react';
import { type Positions, parseLayout } from '../../core/source/layout';
import { LAYOUT_PATH } from '../../core/source/paths';
import { OUTLINES, type TargetOutline } from '../../core/targets/outline';
import { type Graph, graphOf, type Link, neighbourhood } from '../../core/workflow/graph';
import { type Team, teamOf } from '../../core/workflow/reach';
import { COMPILER, useBuildOnceLoaded, useCompiler } from '../state/compiler';
import { usePlace } from '../state/location';
import { useReading } from '../state/project';
import { useSourceFile } from '../state/store';
import { type Attachment, attachmentsOf, linesOf, placeAttachments } from './layers';
import { arrange } from './layout/arrange';
import { type Box, NODE, type Size } from './layout/boxes';
import { labelSize, placeLabels } from './layout/labels';
import { type Line, type Route, routeLines } from './layout/routes';
import { starLayout } from './layout/star';
import { useAutoLayout } from './layout/use-auto-layout';
import { type SkillLine, skillLinesOf } from './skill-links';
import type { ToolView } from './tool-view';

/** What the canvas shows. */
export interface Cast {
  /** The whole team, and the part of it that is shown. */
  whole: Graph;
  graph: Graph;
  team: Team;
  attachments: Attachment[];
  skillLines: SkillLine[];
  view: ToolView | undefined;
  /** The tool whose view is asked for, while the compiler that works it out is on its way. */
  awaited: TargetOutline | undefined;
  /** The agent whose neighbours alone are shown. They are laid out afresh, and nothing of that is saved. */
  focus: string | undefined;
}

/** The cast, with a place for everything. The canvas and its pictures are both drawn from this. */
export interface Scene extends Cast {
  /** Of the agents. */
  positions: Positions;
  /** Of every node: an agent by its id, anything else by its reference. */
  boxes: ReadonlyMap<string, Box>;
  attachmentLines: Line[];
  routes: ReadonlyMap<string, Route>;
  labels: ReadonlyMap<string, Box>;
  isAutomatic: boolean;
  /** The places are not final yet, as the layout is being worked out. */
  isPending: boolean;
}

export function useCast(): Cast {
  const { project } = useReading();
  const [build, compiler] = [useBuildOnceLoaded(), useCompiler()];
  const isLoading = COMPILER.useArrival(({ code, failure }) => !code && !failure);
  const { as, layers, focus: wanted } = usePlace();
  return useMemo(() => {
    const whole = graphOf(project);
    const focus = whole.members.some(({ id }) => id === wanted) ? wanted : undefined;
    const attachments = attachmentsOf(project, layers?.split(',') ?? []).filter(
      ({ agents }) => focus === undefined || agents.includes(focus),
    );
    const graph = focus === undefined ? whole : neighbourhood(whole, focus);
    const skillLines = skillLinesOf(attachments.map(({ item }) => item));
    const view = build && compiler?.viewAs(build, as);
    const awaited = isLoading ? OUTLINES.find(({ id }) => id === as) : undefined;
    return { whole, graph, focus, attachments, skillLines, team: teamOf(project), view, awaited };
  }, [project, build, compiler, isLoading, as, layers, wanted]);
}

export function labelOf({ type, label }: Link): string {
  return type === 'handoff' ? label || 'Handoff' : '';
}

function linesIn({ graph, focus, attachmentLines, skillLines }: Cast & Pick<Scene, 'attachmentLines'>): Line[] {
  const links = graph.links.map(
    ({ id, from, to, type }): Line => ({
      id,
      from,
      to,
      prefers: type === 'handoff' || focus !== undefined ? 'x' : 'y',
    }),
  );
  return [...links, ...attachmentLines, ...skillLines];
}

/** The lines of what is being dragged. The others make way once it is dropped. */
export function linesWhileMoved(scene: Scene, moved: Positions): Pick<Scene, 'routes' | 'labels'> {
  const boxes = new Map(scene.boxes);
  for (const [id, point] of moved) boxes.set(id, { ...point, ...NODE });
  const lines = linesIn(scene);
  const moving = lines.filter(({ from, to }) => moved.has(from) || moved.has(to));
  // The lines that meet a node at the other end share its sides with these.
  const ends = new Set(moving.flatMap(({ from, to }) => [from, to]));
  const near = lines.filter(({ from, to }) => ends.has(from) || ends.has(to));
  const fresh = routeLines(near, boxes);
  const routes = new Map<string, Route>();
  const sizes = new Map<string, Size>();
  for (const { id } of moving) {
    const [route, label] = [fresh.get(id), scene.labels.get(id)];
    if (route) routes.set(id, route);
    if (label) sizes.set(id, label);
  }
  return { routes, labels: placeLabels(sizes, routes, boxes.values()) };
}

export function useScene(cast: Cast): Scene {
  const layoutFile = useSourceFile(LAYOUT_PATH);
  const saved = useMemo(() => parseLayout(layoutFile), [layoutFile]);
  const isAutomatic = cast.focus !== undefined || !cast.whole.members.some(({ id }) => saved.has(id));
  const { layout, isCurrent } = useAutoLayout(cast.whole, isAutomatic);

  return useMemo(() => {
    const { members, links } = cast.graph;
    const ids = members.map(({ id }) => id);
    const positions = cast.focus === undefined ? arrange(ids, layout, saved) : starLayout(cast.graph, cast.focus);
    const agents = new Map([...positions].map(([id, point]) => [id, { ...point, ...NODE }]));
    const boxes = new Map([...agents, ...placeAttachments(cast.attachments, agents, cast.skillLines)]);
    const attachmentLines = cast.attachments.flatMap(linesOf);
    const routes = routeLines(linesIn({ ...cast, attachmentLines }), boxes);
    const labelled = links.filter(({ type }) => type === 'handoff' || cast.view);
    const sizes = new Map(
      labelled.map((link) => [link.id, labelSize(labelOf(link), link.send ?? false, cast.view !== undefined)]),
    );
    const labels = placeLabels(sizes, routes, boxes.values());
    return {
      ...cast,
      positions,
      boxes,
      attachmentLines,
      routes,
      labels,
      isAutomatic,
      isPending: isAutomatic && !isCurrent && cast.focus === undefined,
    };
  }, [cast, layout, isCurrent, isAutomatic, saved]);
}
