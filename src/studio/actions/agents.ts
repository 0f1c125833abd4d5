import { FileDown, ListPlus, ListTree, MessagesSquare, Zap } from 'lucide-react';
import { examplesKey } from '../../core/compile/project-examples';
import type { ItemKey } from '../../core/model/items';
import { placeOfItem, useGo, usePlace } from '../state/location';
import { openDialog } from '../state/overlays';
import { currentProject } from '../state/project';
import { flip, usePromptFields } from '../ui/switches';
import type { Action } from './action';

/** None, for an item that is no agent. */
export function useAgentActions(item: ItemKey | undefined): Action[] {
  const place = usePlace();
  const go = useGo();
  const showsFields = usePromptFields();
  if (item?.kind !== 'agents') return [];
  return [
    {
      label: 'Insert a section…',
      icon: ListPlus,
      keywords: 'prompt scope never-do subagent brief confidence labels hand-over checklist',
      run: () => openDialog({ type: 'sections', item }),
    },
    {
      label: showsFields ? 'Edit the prompt as text' : 'Edit the prompt as fields',
      icon: ListTree,
      keywords: 'structured role constraints workflow phases knowledge',
      run() {
        flip(usePromptFields);
        const screen = place.screen === 'workflow' ? 'workflow' : 'edit';
        go(placeOfItem({ ...place, screen, source: undefined, panel: undefined }, item), { replace: true });
      },
    },
    {
      label: 'Export as YAML…',
      icon: FileDown,
      keywords: 'structured agent.yaml download',
      run: () => openDialog({ type: 'agent-file', item }),
    },
    {
      label: 'Export as a gh-aw workflow…',
      icon: Zap,
      keywords: 'github actions agentic run',
      run: () => openDialog({ type: 'gh-aw', agent: item.id }),
    },
  ];
}

export function useProjectExamplesAction(): Action {
  const { tools } = usePlace();
  const go = useGo();
  return {
    label: 'Project examples',
    icon: MessagesSquare,
    keywords: 'few-shot input output',
    run: () => go({ screen: 'edit', item: examplesKey(currentProject()), tools }),
  };
}
