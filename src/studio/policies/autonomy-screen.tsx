import './policies.css';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { statedRules } from '../../core/compile/stated-rules';
import { AUDIT_PATH, GUARD_PATH } from '../../core/guard/constants';
import type { PolicySettings } from '../../core/model/policy-schemas';
import { POLICIES_PATH } from '../../core/source/paths';
import { unlessEmptyMap, withoutUndefined } from '../../core/values';
import { setPolicy } from '../edit/actions';
import { FieldGroup } from '../edit/fields/field';
import { Lines } from '../edit/fields/lines-field';
import { UnreadableNotice, ViewTabs } from '../edit/item-panel';
import { SourcePane } from '../edit/source-pane';
import { Markdown } from '../markdown/markdown';
import { usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { Checkbox } from '../ui/checkbox';
import { Empty } from '../ui/empty';
import { Segments } from '../ui/segments';
import { Split } from '../ui/split';
import { PoliciesToolbar } from './toolbar';

const ROWS = [
  ['allow', 'On their own', 'such as: Run the tests'],
  ['ask', 'Ask first', 'such as: Change a public API'],
  ['deny', 'Never', 'such as: Change payment code'],
  ['stop', 'Stop and ask when', 'such as: The same fix has failed twice'],
] as const;

const AUDITS = { off: false, stopped: undefined, all: true };

/** The layers that the rules compile to, the table's rows in plain words, and the text that agents get. */
export function AutonomyScreen(): ReactNode {
  const { project, targets } = useBuild();
  const { source } = usePlace();
  const text = statedRules(project, targets)?.body;
  const isUnreadable = project.unreadable.some(({ kind }) => kind === 'policies');
  const form = isUnreadable ? <UnreadableNotice path={POLICIES_PATH} /> : <Form settings={project.policy} />;
  return (
    <>
      <PoliciesToolbar />
      <Split
        startSize="42%"
        start={
          <section className="pane" aria-label="Autonomy and layers">
            <div className="toolbar">
              <h2 className="grow truncate">policies.yaml</h2>
              <ViewTabs />
            </div>
            {source ? <SourcePane path={POLICIES_PATH} /> : form}
          </section>
        }
        end={
          <>
            <div className="toolbar">
              <h2 className="muted">At the top of each tool's instructions</h2>
            </div>
            {text ? (
              <Markdown className="scroll stated" label="What agents are told" text={text} />
            ) : (
              <Empty icon={FileText} title="Agents are told nothing">
                {project.policy.text === false ? 'The text is switched off.' : 'Add a rule, or a row in plain words.'}
              </Empty>
            )}
          </>
        }
      />
    </>
  );
}

function Form({ settings: { text, guard, audit, autonomy } }: { settings: PolicySettings }): ReactNode {
  const set = (values: PolicySettings): void => setPolicy(values, 'the change to the layers');
  return (
    <div className="scroll">
      <div className="form">
        <FieldGroup
          label="Layers"
          hint={`The guard is ${GUARD_PATH}, which each tool runs with Node before a call. It is no sandbox: a script can still do what a rule forbids.`}
        >
          <div className="stack">
            <Checkbox checked={text !== false} onChange={(isOn) => set({ text: isOn && undefined })}>
              State the rules in the instructions
            </Checkbox>
            <Checkbox checked={guard !== false} onChange={(isOn) => set({ guard: isOn && undefined })}>
              Enforce them with the guard, beside each tool's own permissions
            </Checkbox>
          </div>
        </FieldGroup>
        {guard !== false && (
          <FieldGroup label="Audit log" hint={`Written to ${AUDIT_PATH}, with secrets masked. Git ignores it.`}>
            <Segments
              value={audit === undefined ? 'stopped' : audit ? 'all' : 'off'}
              options={[
                ['off', 'Off'],
                ['stopped', 'Denials and questions'],
                ['all', 'Every call'],
              ]}
              onChange={(level) => set({ audit: AUDITS[level] })}
            />
          </FieldGroup>
        )}
        <FieldGroup
          label="Autonomy table"
          hint="Every rule is a row. Add what no pattern can say, one a line. These rows are only told, not enforced."
        />
        {ROWS.map(([key, label, placeholder]) => (
          <Lines
            key={key}
            label={label}
            placeholder={placeholder}
            isProse
            values={autonomy?.[key]}
            onChange={(lines) =>
              setPolicy(
                { autonomy: unlessEmptyMap(withoutUndefined({ ...autonomy, [key]: lines })) },
                'the change to the autonomy table',
                `autonomy ${key}`,
              )
            }
          />
        ))}
      </div>
    </div>
  );
}
