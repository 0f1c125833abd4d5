import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { kindHeading } from '../edit/kinds';
import { useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { Dropdown, type DropdownProps } from '../ui/dropdown';
import { TargetMenuItems } from '../ui/target-menu';
import { useCanvas } from './context';
import { LAYERS } from './layers';

export function ViewAsMenu(props: DropdownProps): ReactNode {
  const { targets } = useBuild();
  const { view } = useCanvas().scene;
  const [place, go] = [usePlace(), useGo()];
  return (
    <Dropdown {...props}>
      <DropdownMenu.RadioGroup
        value={view?.target.id ?? ''}
        onValueChange={(as) => go({ ...place, as: as || undefined }, { replace: true })}
      >
        <DropdownMenu.RadioItem value="">
          <Check />
          <span className="grow">Source</span>
        </DropdownMenu.RadioItem>
        <DropdownMenu.Separator />
        <TargetMenuItems
          item={({ id, label }) => (
            <DropdownMenu.RadioItem key={id} value={id}>
              <Check />
              <span className="grow">{label}</span>
              {!targets.some((target) => target.id === id) && <span className="muted small">off</span>}
            </DropdownMenu.RadioItem>
          )}
        />
      </DropdownMenu.RadioGroup>
    </Dropdown>
  );
}

export function LayersMenu(props: DropdownProps): ReactNode {
  const { project } = useBuild();
  const [place, go] = [usePlace(), useGo()];
  const layers = place.layers?.split(',') ?? [];
  const toggle = (layer: string): void =>
    go(
      { ...place, layers: LAYERS.filter((each) => layers.includes(each) !== (each === layer)).join() || undefined },
      { replace: true },
    );
  return (
    <Dropdown {...props}>
      {LAYERS.map((kind) => (
        <DropdownMenu.CheckboxItem
          key={kind}
          checked={layers.includes(kind)}
          onCheckedChange={() => toggle(kind)}
          onSelect={(event) => event.preventDefault()}
        >
          <Check />
          <span className="grow">{kindHeading(kind)}</span>
          <span className="muted small">{project.items.filter((item) => item.kind === kind).length}</span>
        </DropdownMenu.CheckboxItem>
      ))}
    </Dropdown>
  );
}
