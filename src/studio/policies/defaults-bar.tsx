import type { ReactNode } from 'react';
import { ACTIONS, type Decision } from '../../core/model/list-schemas';
import { defaultFor, setDefault } from '../../core/policy/defaults';
import { Caption } from '../edit/fields/field';
import { Select } from '../edit/fields/inputs';
import { ACTION_NOUNS } from '../edit/fields/rule-subjects';
import { edit } from '../state/store';
import { useBuild } from '../state/use-build';

const OPTIONS: [Decision, string][] = [
  ['allow', 'Up to the tool'],
  ['ask', 'Ask'],
  ['deny', 'Deny'],
];

export function DefaultsBar(): ReactNode {
  const { project } = useBuild();
  return (
    <section className="defaults-bar" aria-label="Defaults">
      <h2>Where no rule matches</h2>
      <div className="row wrapping">
        {ACTIONS.map((action) => (
          <Caption key={action} text={ACTION_NOUNS[action]}>
            <Select
              value={defaultFor(project, action)}
              options={OPTIONS}
              onChange={(decision) => edit(setDefault(project, action, decision), { label: 'the change of a default' })}
            />
          </Caption>
        ))}
      </div>
    </section>
  );
}
