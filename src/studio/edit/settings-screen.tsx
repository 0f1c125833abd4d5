import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Config } from '../../core/model/items';
import { CONFIG_PATH } from '../../core/source/paths';
import { useProjectExamplesAction } from '../actions/agents';
import { ProjectExamplesField } from '../agents/project-examples';
import { PacksField } from '../packs/packs-field';
import { linkTo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { LinkButton } from '../ui/button';
import { setConfig } from './actions';
import { Field, FieldGroup } from './fields/field';
import { TextInput } from './fields/inputs';
import { UnreadableNotice, ViewTabs } from './item-panel';
import { SourcePane } from './source-pane';
import { TargetCards } from './target-cards';
import { TierTable } from './tier-table';

export function SettingsScreen(): ReactNode {
  const { config } = useBuild().project;
  const { source } = usePlace();
  return (
    <section className="pane" aria-label="Project settings">
      <div className="toolbar">
        <h2 className="grow">Project settings</h2>
        <ViewTabs />
      </div>
      {source && <SourcePane path={CONFIG_PATH} />}
      {!source && (config ? <SettingsForm config={config} /> : <UnreadableNotice path={CONFIG_PATH} />)}
    </section>
  );
}

function SettingsForm({ config }: { config: Config }): ReactNode {
  const examples = useProjectExamplesAction();
  return (
    <div className="scroll">
      <div className="form">
        <Field label="Name">
          {(id) => <TextInput id={id} value={config.name} onChange={(name) => setConfig({ name }, 'name')} />}
        </Field>
        <FieldGroup
          label="Targets"
          hint="The tools that get files. They read each other's folders, so turning one on can move another's files."
        >
          <TargetCards enabled={config.targets} />
        </FieldGroup>
        <PacksField />
        <FieldGroup
          label="Model tiers"
          hint="Agents name a tier, not a model. Write each tool's own name for the model. Where none is set, the tool uses the one that its user has chosen."
        >
          <TierTable config={config} />
        </FieldGroup>
        <FieldGroup label="Output" hint="Which files each tool gets and where, a header, sections and wrapping.">
          <Link className="link" {...linkTo({ screen: 'output' })}>
            Set them beside a live preview
          </Link>
        </FieldGroup>
        <ProjectExamplesField
          config={config}
          more={<LinkButton onClick={examples.run}>Edit them beside a preview</LinkButton>}
        />
      </div>
    </div>
  );
}
