import { freeId, slugify } from '../../core/model/ids';
import { idsOf } from '../../core/model/items';
import type { Edit } from '../../core/source/edits';
import type { Point, Positions } from '../../core/source/layout';
import { count, listSome } from '../../core/words';
import { copyAgents, pasteAgents } from '../../core/workflow/clipboard';
import type { Link, LinkType } from '../../core/workflow/graph';
import { connect, redirectLinks, relink } from '../../core/workflow/relink';
import { KIND_INFO } from '../edit/kinds';
import type { Change } from '../state/history';
import { showToast } from '../state/overlays';
import { currentLayers, currentProject } from '../state/project';
import { edit } from '../state/store';
import { type Box, BoxIndex, boundsOf, GAP, NODE } from './layout/boxes';
import type { Scene } from './scene';

/** Where a new link starts. */
export interface Origin {
  from: string;
  type: LinkType;
}

/** Room for a label between an agent and the next. */
const STRIDE: Point = { x: NODE.width + 140, y: NODE.height + 96 };

const describe = (ids: readonly string[]): string => (ids.length === 1 ? (ids[0] ?? '') : count(ids.length, 'agent'));

/** Saves every position with the edits, so that nothing else on the canvas moves because of them. */
function editInPlace(scene: Scene, edits: readonly Edit[], change: Change, moved: Positions = new Map()): void {
  const isSaved = scene.focus === undefined && (!scene.isPending || scene.positions.size === 0);
  const positions: Edit = { type: 'setPositions', positions: new Map([...scene.positions, ...moved]) };
  if (edits.length + moved.size > 0) edit(isSaved ? [positions, ...edits] : edits, change);
}

/** Beside the agent that it follows, or below the one that calls it; failing that, as near as there is room. */
export function spotFor({ boxes }: Scene, origin: Origin | undefined, wanted: Point): Point {
  const from = origin && boxes.get(origin.from);
  const isBelow = origin?.type === 'subagent';
  const start = from ? { x: from.x + (isBelow ? 0 : STRIDE.x), y: from.y + (isBelow ? STRIDE.y : 0) } : wanted;
  const step = isBelow ? { x: GAP / 2, y: 0 } : { x: 0, y: GAP / 2 };
  const { x, y } = new BoxIndex(boxes.values()).freeSpot({ ...start, ...NODE }, step, GAP);
  return { x, y };
}

/** Returns the new agent's id. */
export function addAgent(scene: Scene, name: string, at: Point, origin: Origin | undefined): string {
  const taken = idsOf(currentProject(), 'agents');
  const wanted = slugify(name) || 'agent';
  const id = freeId(wanted, (candidate) => taken.includes(candidate));
  const title = name === wanted ? undefined : name + id.slice(wanted.length).replace('-', ' ');
  const values = { title, ...KIND_INFO.agents.values };
  const owner = origin && scene.team.get(origin.from);
  const edits: Edit[] = [
    { type: 'create', item: { kind: 'agents', id }, values, body: '' },
    ...(owner ? connect(owner, origin.type, id).edits : []),
  ];
  editInPlace(scene, edits, { label: `creating ${id}` }, new Map([[id, at]]));
  return id;
}

/** Returns the link's id. */
export function addLink(scene: Scene, { from, type }: Origin, to: string): string | undefined {
  const owner = scene.team.get(from);
  const result = owner && connect(owner, type, to);
  if (result) editInPlace(scene, result.edits, { label: `connecting ${from} to ${to}` });
  return result?.id;
}

/** Returns the id that the link has now. */
export function changeLink(scene: Scene, link: Link, change: Parameters<typeof relink>[2]): string {
  const { edits, id } = relink(scene.team, link, change);
  editInPlace(scene, edits, { label: `changing the link from ${link.from} to ${link.to}` });
  const handoff = link.type === 'handoff' ? scene.team.get(link.from)?.handoffs?.[link.index] : undefined;
  if (change.type === 'subagent' && (handoff?.label ?? handoff?.prompt))
    showToast({ message: 'A subagent has no label or request, so those are gone', undoable: true });
  return id;
}

/** Points links that share an end at another agent, or removes them. */
export function redirect(scene: Scene, links: readonly Link[], to: string | undefined): void {
  const [first, second] = links;
  if (!first) return;
  const subject = second ? `the links to ${first.to}` : `the ${first.type} from ${first.from} to ${first.to}`;
  editInPlace(scene, redirectLinks(scene.team, links, to), { label: `${to ? 'redirecting' : 'removing'} ${subject}` });
  showToast({ message: `${to ? 'Redirected' : 'Removed'} ${subject}`, undoable: true });
}

/** With `isNudge`, a run of moves is one step. */
export function moveAgents(scene: Scene, moved: Positions, isNudge = false): void {
  const ids = [...moved.keys()];
  editInPlace(
    scene,
    [],
    { label: `moving ${describe(ids)}`, field: isNudge ? `nudge ${ids.join()}` : undefined },
    moved,
  );
}

export function positionsOf({ positions }: Scene, ids: readonly string[]): Positions {
  return new Map([...positions].filter(([id]) => ids.includes(id)));
}

/** Of a built-in or missing agent there are only the links to remove. */
export function deleteAgents(scene: Scene, nodes: readonly string[]): void {
  const ids = [...positionsOf(scene, nodes).keys()];
  editInPlace(
    scene,
    ids.map((id) => ({ type: 'delete', item: { kind: 'agents', id } })),
    { label: `deleting ${describe(ids)}` },
  );
  if (ids.length > 0) showToast({ message: `Deleted ${describe(ids)}`, undoable: true });
}

export function copyOf(scene: Scene, nodes: readonly string[], isCut = false): string | undefined {
  return copyAgents(currentLayers().files, positionsOf(scene, nodes), isCut);
}

/** Keeps the agents' places, and moves them down together until they cover nothing. Returns their ids. */
export function paste(scene: Scene, text: string): string[] | undefined {
  const pasted = pasteAgents(currentLayers().files, text);
  if (!pasted) return undefined;
  const bounds: Box = boundsOf([...pasted.positions.values()].map((point) => ({ ...point, ...NODE })));
  const isSane = bounds.width * bounds.height < 1e9;
  const shift = isSane ? new BoxIndex(scene.boxes.values()).freeSpot(bounds, { x: 0, y: GAP }, GAP).y - bounds.y : 0;
  const moved = new Map([...pasted.positions].map(([id, { x, y }]) => [id, { x, y: y + shift }]));
  editInPlace(scene, pasted.edits, { label: `pasting ${describe([...moved.keys()])}` }, moved);
  if (pasted.unknown.length > 0)
    showToast({
      message: `Pasted without the links to ${listSome(pasted.unknown)}, which this project lacks`,
      undoable: true,
    });
  return [...moved.keys()];
}

export function tidy(): void {
  edit({ type: 'setPositions', positions: new Map() }, { label: 'tidying' });
}
