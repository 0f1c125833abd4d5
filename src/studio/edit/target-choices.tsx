import type { ReactNode } from 'react';
import { TARGETS, targetLabel } from '../../core/targets';
import { currentProject, edit } from '../state/store';
import { Checkbox } from '../ui/checkbox';

export function setTargetEnabled(id: string, enabled: boolean): void {
  const others = currentProject().config?.targets.filter((other) => other !== id) ?? [];
  edit(
    { type: 'setConfig', values: { targets: enabled ? [...others, id] : others } },
    { label: `turning ${targetLabel(id)} ${enabled ? 'on' : 'off'}` },
  );
}

export function TargetChoices({ enabled }: { enabled: readonly string[] }): ReactNode {
  return (
    <fieldset className="choices" aria-label="Targets">
      {TARGETS.map(({ id, label }) => (
        <Checkbox key={id} checked={enabled.includes(id)} onChange={(checked) => setTargetEnabled(id, checked)}>
          {label}
        </Checkbox>
      ))}
    </fieldset>
  );
}
