import { ChevronDown, Eye, Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePlace } from '../state/location';
import { Button } from '../ui/button';
import { MenuButton } from '../ui/menu-button';
import { definePart } from '../ui/part';
import { useCanvas } from './context';

const OPTIONS = definePart(() => import('./view-options'));

export function ViewMenus(): ReactNode {
  const { view, awaited } = useCanvas().scene;
  const layers = usePlace().layers?.split(',') ?? [];
  const tool = view?.target ?? awaited;
  const name = tool?.label ?? 'Source';
  return (
    <>
      <MenuButton
        part={OPTIONS}
        trigger={
          <Button icon={Eye} aria-label={`View as ${name}`}>
            <span className="wide-only">View as</span>{' '}
            <span className={tool ? undefined : 'wide-only muted'}>{name}</span>
            <ChevronDown />
          </Button>
        }
      >
        {({ ViewAsMenu }, props) => <ViewAsMenu {...props} />}
      </MenuButton>
      <MenuButton
        part={OPTIONS}
        trigger={
          <Button icon={Layers} aria-label="Layers">
            <span className="wide-only">Layers</span>
            {layers.length > 0 && <span className="muted">{layers.length}</span>}
            <ChevronDown />
          </Button>
        }
      >
        {({ LayersMenu }, props) => <LayersMenu {...props} />}
      </MenuButton>
    </>
  );
}
