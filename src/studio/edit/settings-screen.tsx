import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Config, tiersOf } from '../../core/model/items';
import { DEFAULT_TIERS } from '../../core/model/schema';
import { CONFIG_PATH } from '../../core/source/paths';
import { TARGETS } from '../../core/targets';
import { type Data, own, unlessEmptyMap, withoutUndefined } from '../../core/values';
import { usePlace } from '../state/location';
import { edit, useBuild } from '../state/store';
import { IconButton } from '../ui/button';
import { Field, FieldGroup } from './fields/field';
import { AddInput, TextInput } from './fields/inputs';
import { UnreadableNotice, ViewTabs } from './item-panel';
import { SourcePane } from './source-pane';
import { TargetChoices } from './target-choices';

const CHOOSE_MODELS = TARGETS.filter(({ formats }) =>
  formats.some(({ fields }) => fields.some(({ name }) => name === 'model')),
);

const isDefaultTier = (tier: string): boolean => DEFAULT_TIERS.some((name) => name === tier);

function setConfig(values: Data, field?: string): void {
  edit({ type: 'setConfig', values }, { label: 'the change to the settings', field });
}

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
          <TargetChoices enabled={config.targets} />
        </FieldGroup>
        <FieldGroup
          label="Model tiers"
          hint="Agents name a tier, not a model. Where a tier has no model, the tool uses the one that its user has chosen."
        >
          <TierTable config={config} />
        </FieldGroup>
      </div>
    </div>
  );
}

function TierTable({ config }: { config: Config }): ReactNode {
  const tiers = tiersOf(config);
  function setTier(tier: string, models: Data | undefined, field?: string): void {
    const isNeeded = models && (Object.keys(models).length > 0 || !isDefaultTier(tier));
    const all = withoutUndefined({ ...config.models, [tier]: isNeeded ? models : undefined });
    setConfig({ models: unlessEmptyMap(all) }, field);
  }
  return (
    <>
      <table className="tier-table">
        <thead>
          <tr>
            <th>Tier</th>
            {CHOOSE_MODELS.map(({ id, label }) => (
              <th key={id}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tiers.map((tier) => (
            <tr key={tier}>
              <th scope="row">{tier}</th>
              {CHOOSE_MODELS.map(({ id, label, models }) => (
                <td key={id}>
                  <TextInput
                    code
                    aria-label={`${label} model for ${tier}`}
                    placeholder={own(models, tier) ?? 'not set'}
                    value={own(config.models, tier)?.[id]}
                    onChange={(model) =>
                      setTier(tier, withoutUndefined({ ...own(config.models, tier), [id]: model }), `${tier} ${id}`)
                    }
                  />
                </td>
              ))}
              <td>
                {!isDefaultTier(tier) && (
                  <IconButton icon={X} label={`Remove the tier ${tier}`} onClick={() => setTier(tier, undefined)} />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <AddInput
        label="Add a tier"
        check={(name) => (tiers.includes(name) ? 'That tier exists.' : undefined)}
        onAdd={(name) => setTier(name, {})}
      />
    </>
  );
}
