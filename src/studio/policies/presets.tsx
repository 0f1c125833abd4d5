import { Check, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { idsOf, type Project } from '../../core/model/items';
import {
  addPreset,
  isAdded,
  PRESETS,
  type Preset,
  type PresetInput,
  type PresetValues,
} from '../../core/policy/presets';
import { PUBLIC_API, parseAddress } from '../../repos/github/address';
import { Field } from '../edit/fields/field';
import { Select, TextInput } from '../edit/fields/inputs';
import { serverNames } from '../edit/kinds';
import { showToast } from '../state/overlays';
import { currentWorkspace, edit } from '../state/store';
import { useBuild } from '../state/use-build';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';

const INPUTS: Record<PresetInput, { label: string; placeholder?: string; shape: RegExp; hint?: string }> = {
  agent: { label: 'The review agent', shape: /./ },
  server: { label: "GitHub's MCP server", shape: /^[\w.@-]+$/, hint: 'The name that the project knows it by.' },
  repository: {
    label: 'Repository',
    placeholder: 'owner/name',
    shape: /./,
    hint: 'As owner/name, or paste its address.',
  },
  command: { label: 'Command', shape: /\S/, hint: "It runs in the project's root each time the agent stops." },
};

function likelyValues(project: Project): PresetValues {
  const agents = idsOf(project, 'agents');
  return {
    agent: agents.find((id) => id.includes('review')) ?? agents[0] ?? '',
    server: serverNames(project).find((name) => /github/i.test(name)) ?? 'github',
    repository: currentWorkspace().github?.repo ?? '',
    command: 'npm test',
  };
}

/** The `owner/name` in what is typed, or nothing while it has none. */
function repositoryIn(text: string): string {
  try {
    return parseAddress(text, PUBLIC_API).repo;
  } catch {
    return '';
  }
}

function add(preset: Preset, values: PresetValues, project: Project): void {
  edit(addPreset(preset, values, project), { label: `adding “${preset.title}”` });
  showToast({ message: `Added “${preset.title}”`, undoable: true });
}

export function Presets(): ReactNode {
  const { project } = useBuild();
  const [asking, setAsking] = useState<Preset>();
  const isUnreadable = project.unreadable.some(({ kind }) => kind === 'policies');
  return (
    <section className="pane" aria-label="Presets">
      <div className="toolbar">
        <h2>Presets</h2>
      </div>
      <ul className="scroll presets">
        {PRESETS.map((preset) => (
          <li key={preset.id} className="row">
            <div className="grow">
              <h3>{preset.title}</h3>
              <p className="muted small">{preset.summary}</p>
            </div>
            {isAdded(preset, project) ? (
              <span className="row added toned" data-tone="success">
                <Check /> Added
              </span>
            ) : (
              <Button
                icon={Plus}
                aria-label={`Add “${preset.title}”`}
                disabled={isUnreadable}
                onClick={() => (preset.inputs ? setAsking(preset) : add(preset, likelyValues(project), project))}
              >
                Add
              </Button>
            )}
          </li>
        ))}
      </ul>
      {asking && <PresetDialog preset={asking} onClose={() => setAsking(undefined)} />}
    </section>
  );
}

function PresetDialog({ preset, onClose }: { preset: Preset; onClose: () => void }): ReactNode {
  const { project } = useBuild();
  const [values, setValues] = useState(() => likelyValues(project));
  const { inputs = [] } = preset;
  const agents = idsOf(project, 'agents');
  const meant = { ...values, repository: repositoryIn(values.repository) };
  const isComplete = inputs.every((input) => INPUTS[input].shape.test(meant[input]));
  return (
    <Dialog
      title={preset.title}
      description={preset.summary}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button primary type="submit" form="preset" disabled={!isComplete}>
            Add the rule
          </Button>
        </>
      }
    >
      <form
        id="preset"
        className="fields"
        onSubmit={(event) => {
          event.preventDefault();
          add(preset, meant, project);
          onClose();
        }}
      >
        {inputs.map((input) => {
          const { label, placeholder, hint } = INPUTS[input];
          const onChange = (value = ''): void => setValues({ ...values, [input]: value });
          const isStuck = input === 'agent' && agents.length === 0;
          return (
            <Field key={input} label={label} hint={isStuck ? 'The project has no agents yet. Create one first.' : hint}>
              {(id) =>
                input === 'agent' ? (
                  <Select
                    id={id}
                    value={values.agent}
                    options={agents.map((each) => [each, each])}
                    onChange={onChange}
                  />
                ) : (
                  <TextInput id={id} code placeholder={placeholder} value={values[input]} onChange={onChange} />
                )
              }
            </Field>
          );
        })}
      </form>
    </Dialog>
  );
}
