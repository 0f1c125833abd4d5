import { Eye, Footprints, Layers, Radar } from 'lucide-react';
import { type Place, useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { useShownScene } from '../workflow/export-menu';
import { pictureActions } from '../workflow/picture-actions';
import type { Action } from './action';
import { useOpenItem } from './items';
import { placeOfScreen } from './screens';

/** The canvas's views of the open agent, and of the whole team. */
export function useCanvasActions(): Record<'agent' | 'team', Action[]> {
  const { targets } = useBuild();
  const place = usePlace();
  const go = useGo();
  const { scene } = useShownScene();
  const pictures = scene ? pictureActions(scene) : [];
  const isDisabled = useOpenItem()?.kind !== 'agents';
  const canvas = place.screen === 'workflow' ? place : placeOfScreen(place, 'workflow');
  const open = (panel: Place['panel']): void => go({ ...canvas, panel, steps: undefined, edge: undefined });
  const viewAs = (label: string, as: string | undefined): Action => ({
    label: `View the canvas as ${label}`,
    icon: Eye,
    isDisabled: canvas.as === as,
    run: () => go({ ...canvas, as }),
  });
  const layers: Action = {
    label: `${canvas.layers ? 'Hide' : 'Show'} the layers of commands, skills and servers`,
    icon: Layers,
    run: () => go({ ...canvas, layers: canvas.layers ? undefined : 'commands,skills,mcp' }),
  };
  return {
    agent: [
      { label: 'Show its reach', icon: Radar, isDisabled, run: () => open('reach') },
      { label: 'Walk through from here', icon: Footprints, isDisabled, run: () => open('walk') },
    ],
    team: [viewAs('Source', undefined), ...targets.map(({ id, label }) => viewAs(label, id)), layers, ...pictures],
  };
}
