import type { ReactNode } from 'react';
import { OUTLINES, type TargetOutline, targetLabel } from '../../core/targets/outline';
import { currentProject } from '../state/project';
import { edit } from '../state/store';
import { Checkbox } from '../ui/checkbox';
import { Disclosure } from '../ui/disclosure';

const MAIN = OUTLINES.filter(({ isUnverified }) => !isUnverified);
const UNVERIFIED = OUTLINES.filter(({ isUnverified }) => isUnverified);

export function setTargetEnabled(id: string, enabled: boolean): void {
  const others = currentProject().config?.targets.filter((other) => other !== id) ?? [];
  edit(
    { type: 'setConfig', values: { targets: enabled ? [...others, id] : others } },
    { label: `turning ${targetLabel(id)} ${enabled ? 'on' : 'off'}` },
  );
}

export interface GroupsProps {
  enabled: readonly string[];
  list: (targets: readonly TargetOutline[], name: string) => ReactNode;
}

/** The unverified targets start folded away, unless one of them is on. */
export function TargetGroups({ enabled, list }: GroupsProps): ReactNode {
  const on = UNVERIFIED.filter(({ id }) => enabled.includes(id)).length;
  const summary = (
    <>
      <span className="grow">{UNVERIFIED.length} more tools, unverified</span>
      {on > 0 && <span className="muted small">{on} on</span>}
    </>
  );
  return (
    <div className="target-groups">
      {list(MAIN, 'Targets')}
      <Disclosure summary={summary} open={on > 0}>
        {list(UNVERIFIED, 'Unverified targets')}
        <p className="muted small">
          Their formats are known at second hand, and no file has been loaded in them. They get no hooks or permissions.
        </p>
      </Disclosure>
    </div>
  );
}

export function TargetChoices({ enabled }: { enabled: readonly string[] }): ReactNode {
  const list: GroupsProps['list'] = (targets, name) => (
    <fieldset className="choices target-choices" aria-label={name}>
      {targets.map(({ id, label }) => (
        <Checkbox key={id} checked={enabled.includes(id)} onChange={(checked) => setTargetEnabled(id, checked)}>
          {label}
        </Checkbox>
      ))}
    </fieldset>
  );
  return <TargetGroups enabled={enabled} list={list} />;
}
