import './policies.css';
import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { idsOf } from '../../core/model/items';
import { PROBE_KINDS, type ProbeKind } from '../../core/model/policy-schemas';
import { Field, FieldGroup } from '../edit/fields/field';
import { Select, TextArea } from '../edit/fields/inputs';
import { KeyValues } from '../edit/fields/key-values';
import { useBuild } from '../state/use-build';
import { Empty } from '../ui/empty';
import { Segments } from '../ui/segments';
import { Split } from '../ui/split';
import { useNarrow } from '../ui/use-narrow';
import { probeOf, useDraft } from './draft';
import { Examples } from './examples';
import { Outcomes } from './outcomes';
import { PoliciesToolbar } from './toolbar';

const KINDS: Record<ProbeKind, { tab: string; label: string; placeholder: string }> = {
  shell: { tab: 'Run', label: 'Command', placeholder: "such as npm test && sh -c 'git push --force'" },
  read: { tab: 'Read', label: 'File to read', placeholder: 'such as api/.env' },
  edit: { tab: 'Edit', label: 'File to change', placeholder: 'such as deploy/production.yaml' },
  web: { tab: 'Fetch', label: 'Address', placeholder: 'such as https://example.com/page' },
  mcp: { tab: 'MCP', label: 'MCP tool', placeholder: 'such as github/merge_pull_request' },
  prompt: { tab: 'Prompt', label: 'Prompt text', placeholder: 'What a user types' },
};

/** Shows what each tool would do with a call. Nothing is run. */
export function TryScreen(): ReactNode {
  const agents = idsOf(useBuild().project, 'agents');
  const draft = useDraft();
  const isNarrow = useNarrow();
  const { kind, texts } = draft;
  const agent = agents.find((id) => id === draft.agent);
  const probe = probeOf({ ...draft, agent });
  return (
    <>
      <PoliciesToolbar />
      <Split
        endSize={isNarrow ? 320 : 400}
        start={
          <section className="scroll" aria-label="Try it">
            <div className="form try" data-own-undo>
              <div className="row wrapping">
                <fieldset className="grow" aria-label="Kind of action">
                  <Segments
                    value={kind}
                    options={PROBE_KINDS.map((each) => [each, KINDS[each].tab])}
                    onChange={(next) => useDraft.setState({ kind: next })}
                  />
                </fieldset>
                <span>
                  <Select
                    aria-label="As the agent"
                    value={agent ?? ''}
                    options={[['', 'As the main agent'], ...agents.map((id) => [id, `As ${id}`] as const)]}
                    onChange={(id) => useDraft.setState({ agent: id || undefined })}
                  />
                </span>
              </div>
              <Field label={KINDS[kind].label}>
                {(id) => (
                  <TextArea
                    id={id}
                    code={kind !== 'prompt'}
                    placeholder={KINDS[kind].placeholder}
                    value={texts[kind]}
                    onChange={(text) => useDraft.setState({ texts: { ...texts, [kind]: text } })}
                  />
                )}
              </Field>
              {kind === 'mcp' && (
                <FieldGroup label="Arguments">
                  <KeyValues
                    values={draft.arguments}
                    addLabel="Add an argument"
                    onChange={(values) => useDraft.setState({ arguments: values })}
                  />
                </FieldGroup>
              )}
              {probe ? (
                <Outcomes probe={probe} />
              ) : (
                <Empty icon={FlaskConical} title="See what each tool would do">
                  The verdicts come from the guard's own code as you type. Nothing is run.
                </Empty>
              )}
            </div>
          </section>
        }
        end={<Examples current={probe} />}
      />
    </>
  );
}
