import type { Agent } from '../../core/model/items';
import { disconnect, type Graph, type Link } from '../../core/workflow/graph';
import { deleteItem } from '../edit/actions';
import { useGo, usePlace } from '../state/location';
import { showToast } from '../state/overlays';
import { edit } from '../state/store';
import { useWindowKeys } from '../ui/use-window-keys';

export function agentIn({ members }: Graph, id: string | undefined): Agent | undefined {
  const member = members.find((candidate) => candidate.id === id);
  return member?.status === 'agent' ? member.agent : undefined;
}

export function deleteLink(agent: Agent, link: Link): void {
  edit(disconnect(agent, link), { label: `disconnecting ${link.from} from ${link.to}` });
  showToast({ message: `Removed the ${link.type} from ${link.from} to ${link.to}`, undoable: true });
}

/** Delete removes what is selected, and Escape lets go of it, unless the focus is outside the canvas. */
export function useDeleteKey(graph: Graph): void {
  const { item, edge, tools } = usePlace();
  const go = useGo();
  useWindowKeys(({ key, target }: KeyboardEvent) => {
    const isOnCanvas = target === document.body || (target instanceof Element && target.closest('.react-flow'));
    if (!isOnCanvas || !(item ?? edge) || !['Delete', 'Backspace', 'Escape'].includes(key)) return;
    go({ screen: 'workflow', tools });
    const link = graph.links.find(({ id }) => id === edge);
    const agent = agentIn(graph, link?.from ?? item?.id);
    if (key === 'Escape' || !agent) return;
    if (link) deleteLink(agent, link);
    else deleteItem(agent);
  });
}
