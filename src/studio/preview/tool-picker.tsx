import { Check, ChevronDown, Columns3 } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { refOf } from '../../core/model/items';
import { TARGETS, targetsByIds } from '../../core/targets';
import type { Target } from '../../core/targets/types';
import { unique } from '../../core/values';
import { isLoud } from '../fidelity/levels';
import { useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { Button } from '../ui/button';
import { TargetMenuItems } from '../ui/target-menu';
import { useMenuHome } from '../ui/use-menu-home';
import { useNarrow } from '../ui/use-narrow';
import { LevelBadge } from './note-list';

/** The user's choice, or else the first `usual` targets, the enabled ones first. A narrow window has one fewer. */
export function useShownTargets(usual: number): Target[] {
  const { tools } = usePlace();
  const { targets } = useBuild();
  const first = unique([...targets, ...TARGETS]).slice(0, useNarrow() ? usual - 1 : usual);
  return targetsByIds(tools?.split(',') ?? first.map(({ id }) => id));
}

export function ToolPicker({ usual }: { usual: number }): ReactNode {
  const { targets, compiled } = useBuild();
  const place = usePlace();
  const go = useGo();
  const [trigger, home] = useMenuHome();
  const shown = useShownTargets(usual);
  const show = (next: readonly Target[]): void =>
    go({ ...place, tools: next.map(({ id }) => id).join(',') }, { replace: true });
  const loud = place.item ? compiled.notesOn(refOf(place.item)).filter(isLoud) : [];
  const widensIn = (target: Target): boolean => loud.some((note) => note.target === target.id);
  const unseen = targets.filter((target) => widensIn(target) && !shown.includes(target));

  return (
    <>
      {unseen.length > 0 && (
        <button
          type="button"
          className="badge"
          data-tone="danger"
          title="Show the tools that will not enforce a restriction of this item"
          onClick={() => show(targets.filter(widensIn))}
        >
          widened in {unseen.length} more
        </button>
      )}
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger ref={trigger} asChild>
          <Button icon={Columns3}>
            Columns <span className="muted">{shown.length}</span>
            <ChevronDown />
          </Button>
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal container={home}>
          <DropdownMenu.Content className="menu" align="end" sideOffset={4}>
            <TargetMenuItems
              item={(target) => (
                <DropdownMenu.CheckboxItem
                  key={target.id}
                  checked={shown.includes(target)}
                  onCheckedChange={() => show(TARGETS.filter((other) => shown.includes(other) !== (other === target)))}
                  onSelect={(event) => event.preventDefault()}
                >
                  <Check />
                  <span className="grow">{target.label}</span>
                  {widensIn(target) && <LevelBadge level="widened" />}
                  {!targets.includes(target) && <span className="muted small">off</span>}
                </DropdownMenu.CheckboxItem>
              )}
            />
            {targets.length > 0 && (
              <>
                <DropdownMenu.Separator />
                <DropdownMenu.Item onSelect={() => show(targets)}>
                  <Columns3 />
                  All that are on
                </DropdownMenu.Item>
              </>
            )}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </>
  );
}
