import { useState } from 'react';
import { type ItemKey, parseRef, refOf } from '../../core/model/items';
import { type Place, useGo, usePlace } from '../state/location';

/** An agent's node has its id. Any other has its reference. */
export const nodeIdOf = (item: ItemKey): string => (item.kind === 'agents' ? item.id : refOf(item));
const itemOf = (node: string): ItemKey => parseRef(node) ?? { kind: 'agents', id: node };

/** Moves about the canvas, keeping how it is viewed. */
export function useCanvasGo(): (change: Partial<Place>, options?: { replace?: boolean }) => void {
  const { tools, source, as, layers, focus } = usePlace();
  const go = useGo();
  return (change, options) => go({ screen: 'workflow', tools, source, as, layers, focus, ...change }, options);
}

export interface Selection {
  /** Ids of nodes. One alone is also in the address. */
  nodes: readonly string[];
  edge: string | undefined;
  /** With `isPassing`, as while a box is being drawn, the address is left for later. */
  select: (nodes: readonly string[], isPassing?: boolean) => void;
  /** The selected link was drawn just now, so its label is what the user types next. */
  isEdgeNew: boolean;
  /** The user has gone on from the new link, so its form must not take the focus. */
  leaveEdge: () => void;
  selectEdge: (id: string, isNew?: boolean) => void;
}

export function useSelection(): Selection {
  const { item, edge, panel } = usePlace();
  const go = useCanvasGo();
  const named = item && nodeIdOf(item);
  const [state, setState] = useState({ named, edge, nodes: named === undefined ? [] : [named] });
  const [newEdge, setNewEdge] = useState<string>();
  // The address leads when it changes by other means, such as the list of items or the back button.
  if (state.named !== named || state.edge !== edge) {
    const keepsSeveral = named === undefined && edge === undefined && state.nodes.length > 1;
    setState({ named, edge, nodes: keepsSeveral ? state.nodes : named === undefined ? [] : [named] });
  }
  return {
    nodes: state.nodes,
    edge,
    select(nodes, isPassing = false) {
      setState((current) => ({ ...current, nodes: [...nodes] }));
      const only = nodes.length === 1 ? nodes[0] : undefined;
      if (!isPassing && (only !== named || edge !== undefined))
        go(only === undefined ? {} : { item: itemOf(only), panel });
    },
    isEdgeNew: edge !== undefined && edge === newEdge,
    leaveEdge: () => setNewEdge(undefined),
    selectEdge(id, isNew = false) {
      setState((current) => ({ ...current, nodes: [] }));
      setNewEdge(isNew ? id : undefined);
      go({ edge: id });
    },
  };
}
