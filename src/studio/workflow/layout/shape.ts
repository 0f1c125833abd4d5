import type { Graph, Link as WholeLink } from '../../../core/workflow/graph';

export type Link = Pick<WholeLink, 'id' | 'type' | 'from' | 'to'>;

/** All that a layout depends on. */
export interface Shape {
  ids: string[];
  links: Link[];
}

export function shapeOf({ members, links }: Graph): Shape {
  return { ids: members.map(({ id }) => id), links: links.map(({ id, type, from, to }) => ({ id, type, from, to })) };
}
