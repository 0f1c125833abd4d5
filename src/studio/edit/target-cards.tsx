import type { ReactNode } from 'react';
import { unique } from '../../core/values';
import { count, listSome } from '../../core/words';
import { useBuild } from '../state/use-build';
import { Checkbox } from '../ui/checkbox';
import { type GroupsProps, setTargetEnabled, TargetGroups } from './target-choices';

/** As `TargetChoices`, with how many files each tool is given and where they are. */
export function TargetCards({ enabled }: { enabled: readonly string[] }): ReactNode {
  const { compiled, plan } = useBuild();
  const { sources } = compiled;
  function describeOff(id: string): string {
    const going = plan.files
      .filter(({ target, action }) => target === id && action === 'delete')
      .map(({ path }) => path);
    return going.length > 0 ? `Off. Its files will be deleted: ${listSome(going, 2)}` : 'Off';
  }
  function describe(id: string): string {
    const paths = unique([...sources.values()].flatMap((byTarget) => byTarget.get(id) ?? []));
    const places = unique(paths.map((path) => path.replace(/\/.*/s, '/'))).toSorted();
    return [count(paths.length, 'file'), places.join(', ')].filter(Boolean).join(': ');
  }
  const list: GroupsProps['list'] = (targets) => (
    <div className="target-cards">
      {targets.map(({ id, label }) => (
        <div key={id}>
          <Checkbox checked={enabled.includes(id)} onChange={(checked) => setTargetEnabled(id, checked)}>
            {label}
          </Checkbox>
          <p className="muted small">{enabled.includes(id) ? describe(id) : describeOff(id)}</p>
        </div>
      ))}
    </div>
  );
  return <TargetGroups enabled={enabled} list={list} />;
}
