import { displayName, refOf } from '../../core/model/items';
import { isCapability } from '../../core/model/tools';
import { unique } from '../../core/values';
import { oneLine } from '../../core/words';
import type { Member } from '../../core/workflow/graph';
import { listLabel } from '../edit/kinds';
import { type Box, boundsOf, centreOf, grown } from './layout/boxes';
import { ARROW } from './link-edge';
import { labelOf, type Scene } from './scene';
import { FIDELITIES } from './tool-view';

/** What a picture needs from the page. */
export interface Pen {
  /** The present value of a design token, such as `--accent`. */
  colour(token: string): string;
  measure(text: string, font: string): number;
}

const FONT = 'system-ui, -apple-system, Segoe UI, sans-serif';
const MARGIN = 32;
const LINE_TOKENS: Record<string, string> = {
  handoff: '--accent',
  subagent: '--subagent',
  boundary: '--warning',
  verify_with: '--info',
  related: '--text-muted',
  native: '--success',
  emulated: '--info',
  dropped: '--text-muted',
  widened: '--danger',
};

/** XML has no way to write most control characters, or half a surrogate pair. */
const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '').replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function wrapped(text: string, fits: (line: string) => boolean, most: number): string[] {
  const lines: string[] = [];
  let rest = Array.from(oneLine(text).slice(0, 400));
  while (rest.length > 0 && lines.length < most) {
    const isLast = lines.length === most - 1;
    if (fits(rest.join(''))) return [...lines, rest.join('')];
    let length = 1;
    while (fits(rest.slice(0, length + 1).join('') + (isLast ? '…' : ''))) length++;
    const space = rest.lastIndexOf(' ', length);
    const end = !isLast && space > 0 ? space : length;
    lines.push(rest.slice(0, end).join('') + (isLast ? '…' : ''));
    rest = rest.slice(rest[end] === ' ' ? end + 1 : end);
  }
  return lines;
}

function footerOf(member: Member, { view }: Scene): string {
  if (member.status !== 'agent') return member.status;
  const { tools, model } = member.agent;
  if (!view)
    return [
      model,
      tools
        ? tools.toSorted((a, b) => Number(isCapability(b)) - Number(isCapability(a))).join(', ') || 'no tools'
        : 'all tools',
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    view
      .limitsOf(member.agent)
      ?.map((limit) => limit.join(' '))
      .join(', ') ?? `left out of ${view.target.label}`
  );
}

/** The canvas as a self-contained SVG, with real text and no script, link or font to fetch. */
export function pictureOf(scene: Scene, pen: Pen): { svg: string; width: number; height: number } {
  const { graph, boxes, routes, labels, view } = scene;
  const rect = ({ x, y, width, height }: Box, radius: number, fill: string, more = ''): string =>
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${pen.colour(fill)}"${more}/>`;
  const outline = (isDashed: boolean): string =>
    ` stroke="${pen.colour('--line-strong')}"${isDashed ? ' stroke-dasharray="4 3"' : ''}`;
  function text(
    content: string,
    box: Omit<Box, 'height'>,
    size: number,
    token: string,
    { most = 1, weight = 400, anchor = 'start' } = {},
  ): string[] {
    const fits = (line: string): boolean => pen.measure(line, `${weight} ${size}px ${FONT}`) <= box.width;
    return wrapped(content, fits, most).map(
      (line, index, all) =>
        `<text x="${box.x}" y="${box.y + (index + (anchor === 'middle' ? (most - all.length) / 2 : 0)) * size * 1.25}" font-size="${size}" font-weight="${weight}" text-anchor="${anchor}" fill="${pen.colour(token)}">${escaped(line)}</text>`,
    );
  }

  const markers = ['handoff', 'subagent', ...FIDELITIES, ...unique(scene.skillLines.map(({ look }) => look))].map(
    (look) =>
      `<marker id="${look}" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="10" markerHeight="10" markerUnits="userSpaceOnUse" orient="auto"><path d="${ARROW}" fill="${pen.colour(LINE_TOKENS[look] ?? '')}"/></marker>`,
  );
  const faint = scene.attachmentLines.map(
    ({ id }) => `<path d="${routes.get(id)?.path ?? ''}" fill="none"${outline(true)}/>`,
  );
  const relations = scene.skillLines.map(
    ({ id, look }) =>
      `<path d="${routes.get(id)?.path ?? ''}" fill="none" stroke="${pen.colour(LINE_TOKENS[look] ?? '')}" marker-end="url(#${look})"/>`,
  );
  const links = graph.links.map((link) => ({ link, look: view?.ofLink(link) ?? link.type }));
  const lines = links.map(({ link, look }) => {
    const dashes = link.type === 'subagent' ? ' stroke-dasharray="5 4"' : '';
    return `<path d="${routes.get(link.id)?.path ?? ''}" fill="none" stroke="${pen.colour(LINE_TOKENS[look] ?? '')}" stroke-width="1.5"${dashes} marker-end="url(#${look})"/>`;
  });
  const captions = links.flatMap(({ link, look }) => {
    const box = labels.get(link.id);
    if (!box) return [];
    const [line, token] = [{ x: centreOf(box).x, y: box.y + 14, width: box.width - 4 }, LINE_TOKENS[look] ?? ''];
    const most = Math.round((box.height - 7) / 13) - Number(view !== undefined);
    return [
      rect(box, 5, '--surface', outline(false)),
      ...text(`${link.send ? '» ' : ''}${labelOf(link)}`, line, 10.5, token, { most, anchor: 'middle' }),
      ...(view
        ? text(look, { ...line, y: box.y + box.height - 6 }, 10.5, token, { anchor: 'middle', weight: 600 })
        : []),
    ];
  });
  const agents = graph.members.flatMap((member) => {
    const [box, agent] = [boxes.get(member.id), scene.team.get(member.id)];
    if (!box) return [];
    const at = (down: number): Omit<Box, 'height'> => ({ x: box.x + 12, y: box.y + down, width: box.width - 24 });
    return [
      rect(box, 10, '--surface', outline(!agent)),
      ...text(displayName(agent ?? member), at(24), 13, '--text', { weight: 600 }),
      ...text(agent?.description ?? '', at(44), 12, '--text-muted', { most: 2 }),
      ...text(
        footerOf(member, scene),
        at(94),
        11,
        agent && view?.limitsOf(agent)?.some(([, each]) => each === 'widened') ? '--danger' : '--text',
      ),
    ];
  });
  const others = scene.attachments.flatMap(({ item }) => {
    const box = boxes.get(refOf(item));
    return box
      ? [
          rect(box, 17, '--surface', outline(false)),
          ...text(
            listLabel({ kind: item.kind, id: item.id }),
            { x: box.x + 14, y: box.y + 21, width: box.width - 28 },
            12,
            '--text',
          ),
        ]
      : [];
  });

  const dots = [...routes.values()]
    .flatMap((route) => route.spots())
    .map((point) => ({ ...point, width: 0, height: 0 }));
  const drawn = boundsOf([...boxes.values(), ...labels.values(), ...dots]);
  const key = {
    x: drawn.x,
    y: drawn.y + drawn.height + MARGIN,
    width: Math.max(drawn.width, relations.length > 0 ? 720 : 480),
    height: 0,
  };
  const legend = `${view ? `As ${view.target.label} gets it. ` : ''}Solid lines are handoffs, and dashed lines are subagents.${relations.length > 0 ? ' Arrows between skills are their relations.' : ''}`;
  const frame = grown(boundsOf([drawn, key]), MARGIN);
  const [width, height] = [Math.ceil(frame.width), Math.ceil(frame.height)];
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${frame.x} ${frame.y} ${width} ${height}" font-family="${FONT}">`,
    `<defs>${markers.join('')}</defs>`,
    rect({ ...frame, width, height }, 0, '--canvas'),
    ...[faint, relations, lines, captions, agents, others, text(legend, key, 12, '--text-muted')].flat(),
    '</svg>\n',
  ].join('\n');
  return { svg, width, height };
}
