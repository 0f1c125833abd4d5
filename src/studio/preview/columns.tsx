import { Check, Columns3 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { findItem, type ItemKey, refOf } from '../../core/model/items';
import { itemPath } from '../../core/source/paths';
import { TARGETS, targetsByIds } from '../../core/targets';
import type { Target } from '../../core/targets/types';
import { unique } from '../../core/values';
import { useGo, usePlace } from '../state/location';
import { useBuild } from '../state/store';
import { Notice } from '../ui/badge';
import { Empty } from '../ui/empty';
import { Column } from './column';

/** The user's choice, or else the first `usual` targets, the enabled ones first. */
function useShownTargets(usual: number): Target[] {
  const { tools } = usePlace();
  const { targets } = useBuild();
  return targetsByIds(
    tools?.split(',') ??
      unique([...targets, ...TARGETS])
        .slice(0, usual)
        .map(({ id }) => id),
  );
}

export function ToolPicker({ usual }: { usual: number }): ReactNode {
  const place = usePlace();
  const go = useGo();
  const shown = useShownTargets(usual);
  const toggle = (target: Target): void => {
    const next = TARGETS.filter((other) => shown.includes(other) !== (other === target));
    go({ ...place, tools: next.map(({ id }) => id).join(',') }, { replace: true });
  };
  return (
    <fieldset className="chips" aria-label="Columns">
      {TARGETS.map((target) => (
        <button
          key={target.id}
          type="button"
          className="chip"
          aria-pressed={shown.includes(target)}
          onClick={() => toggle(target)}
        >
          {shown.includes(target) && <Check />}
          {target.label}
        </button>
      ))}
    </fieldset>
  );
}

export function Columns({ item, usual }: { item: ItemKey; usual: number }): ReactNode {
  const build = useBuild();
  const shown = useShownTargets(usual);

  // Half-typed YAML is normal, so the last result that parsed stays in view.
  const isReadable = build.project.config !== undefined && findItem(build.project, item) !== undefined;
  const [lastGood, setLastGood] = useState(build);
  if (isReadable && lastGood !== build) setLastGood(build);
  const fault = build.problems.find(({ file, severity }) => severity === 'error' && file === itemPath(item));

  if (shown.length === 0) {
    return (
      <Empty icon={Columns3} title="No column is shown">
        Choose one or more tools above.
      </Empty>
    );
  }
  return (
    <>
      {!isReadable && fault && (
        <div className="columns-notice">
          <Notice tone="danger">
            The preview waits until <code>{`${fault.file}:${fault.line}`}</code> is mended. {fault.message}
          </Notice>
        </div>
      )}
      <div className={isReadable ? 'columns' : 'columns stale'}>
        {shown.map((target) => (
          <Column
            key={`${refOf(item)} ${target.id}`}
            build={isReadable ? build : lastGood}
            itemKey={item}
            target={target}
          />
        ))}
      </div>
    </>
  );
}
