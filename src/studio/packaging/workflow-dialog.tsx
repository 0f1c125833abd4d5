import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { TRIGGER_NAMES, TRIGGERS } from '../../core/gh-aw/choices';
import { NOT_RUN, WORKFLOWS_FOLDER, type WorkflowOptions, workflowFor } from '../../core/gh-aw/workflow';
import { displayName, isAgent } from '../../core/model/items';
import { isPackFault } from '../../core/packs/layers';
import { basename } from '../../core/paths';
import { targetLabel } from '../../core/targets';
import { ENGINES } from '../../core/targets/aliases';
import { Field } from '../edit/fields/field';
import { Select } from '../edit/fields/inputs';
import { closeDialog, openDialog, showToast } from '../state/overlays';
import { useBuild } from '../state/use-build';
import { Notice } from '../ui/badge';
import { Button, LinkButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { saveAs } from '../ui/save-as';
import { Result } from './result';

const TITLE = 'Run an agent in GitHub Actions';
const DESCRIPTION = "A gh-aw workflow. Its permissions, tools and safe outputs follow from the agent's tools.";

export default function WorkflowDialog({ agent: first }: { agent: string | undefined }): ReactNode {
  const build = useBuild();
  const [chosen, setChosen] = useState(first);
  const [options, setOptions] = useState<WorkflowOptions>({ trigger: TRIGGER_NAMES[0], engine: ENGINES[0] });
  const agents = build.project.items.filter(isAgent);
  const agent = agents.find(({ id }) => id === chosen) ?? agents[0];
  const fault = build.project.problems.find(isPackFault);
  if (fault) {
    return (
      <Dialog title={TITLE} description={DESCRIPTION}>
        <Notice tone="danger">{fault.message}</Notice>
      </Dialog>
    );
  }
  if (!agent) {
    return (
      <Dialog title={TITLE} description={DESCRIPTION}>
        <Notice tone="neutral">
          The project has no agent to run.{' '}
          <LinkButton onClick={() => openDialog({ type: 'create', kind: 'agents' })}>Add one</LinkButton>
        </Notice>
      </Dialog>
    );
  }
  const { path, text, imports, notes } = workflowFor(agent, build, options);
  const set = (values: Partial<WorkflowOptions>): void => setOptions({ ...options, ...values });

  function download(): void {
    saveAs(basename(path), new Blob([text], { type: 'text/markdown' }));
    closeDialog();
    showToast({ message: `Downloaded ${basename(path)}. Put it in ${WORKFLOWS_FOLDER}/ and run "gh aw compile".` });
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button primary icon={Download} onClick={download}>
        Download
      </Button>
    </>
  );
  return (
    <Dialog wide title={TITLE} description={DESCRIPTION} footer={footer}>
      <div className="package">
        <div className="package-form">
          <Field label="Agent" hint={imports && `The workflow imports ${imports}, so commit that too.`}>
            {(id) => (
              <Select
                id={id}
                value={agent.id}
                options={agents.map((each) => [each.id, displayName(each)])}
                onChange={setChosen}
              />
            )}
          </Field>
          <Field label="Trigger" hint={options.trigger === 'comment' && `The command is /${agent.id}.`}>
            {(id) => (
              <Select
                id={id}
                value={options.trigger}
                options={TRIGGER_NAMES.map((name) => [name, TRIGGERS[name].label])}
                onChange={(trigger) => set({ trigger })}
              />
            )}
          </Field>
          <Field label="Engine">
            {(id) => (
              <Select
                id={id}
                value={options.engine}
                options={ENGINES.map((engine) => [engine, targetLabel(engine)])}
                onChange={(engine) => set({ engine })}
              />
            )}
          </Field>
          <Field label="Task">
            {(id) => (
              <textarea
                id={id}
                className="input"
                rows={4}
                data-own-undo
                value={options.task ?? ''}
                placeholder={TRIGGERS[options.trigger].task}
                onChange={(event) => set({ task: event.target.value })}
              />
            )}
          </Field>
          <Notice tone="warning">{NOT_RUN}</Notice>
        </div>
        <Result files={new Map([[path, { content: text }]])} notes={notes} />
      </div>
    </Dialog>
  );
}
