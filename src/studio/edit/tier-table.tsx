import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Config, fieldsOf, tiersOf } from '../../core/model/items';
import { DEFAULT_TIERS } from '../../core/model/schema';
import { TARGETS } from '../../core/targets';
import { type Data, own, unlessEmptyMap, withoutUndefined } from '../../core/values';
import { count } from '../../core/words';
import { usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { IconButton } from '../ui/button';
import { setConfig } from './actions';
import { AddInput, TextInput } from './fields/inputs';

const CHOOSE_MODELS = TARGETS.filter(({ formats }) =>
  formats.some(({ fields }) => fields.some(({ name }) => name === 'model')),
);

const isDefaultTier = (tier: string): boolean => DEFAULT_TIERS.some((name) => name === tier);

function reveal(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'nearest' });
}

/** A row for each tool that is on, has a model already, or was come here for. */
export function TierTable({ config }: { config: Config }): ReactNode {
  const { items } = useBuild().project;
  const { tool } = usePlace();
  const tiers = tiersOf(config);
  const named = [...config.targets, tool, ...Object.values(config.models ?? {}).flatMap(Object.keys)];
  const usersOf = (tier: string): number => items.filter((item) => fieldsOf(item).model === tier).length;

  function setTier(tier: string, models: Data | undefined, field?: string): void {
    const isNeeded = models && (Object.keys(models).length > 0 || !isDefaultTier(tier));
    const all = withoutUndefined({ ...config.models, [tier]: isNeeded ? models : undefined });
    setConfig({ models: unlessEmptyMap(all) }, field);
  }
  return (
    <>
      <div className="tier-table">
        <table>
          <thead>
            <tr>
              <th>Tool</th>
              {tiers.map((tier) => (
                <th key={tier}>
                  <span className="row">
                    <strong>{tier}</strong>
                    <span className="grow">{usersOf(tier) > 0 ? count(usersOf(tier), 'item') : 'unused'}</span>
                    {!isDefaultTier(tier) && (
                      <IconButton icon={X} label={`Remove the tier ${tier}`} onClick={() => setTier(tier, undefined)} />
                    )}
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {CHOOSE_MODELS.filter(({ id }) => named.includes(id)).map(({ id, label, models }) => (
              <tr key={id} ref={id === tool ? reveal : undefined} data-current={id === tool}>
                <th scope="row">
                  {label} {!config.targets.includes(id) && <span className="muted small">off</span>}
                </th>
                {tiers.map((tier) => (
                  <td key={tier}>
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
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <AddInput
        label="Add a tier"
        check={(name) => (tiers.includes(name) ? 'That tier exists.' : undefined)}
        onAdd={(name) => setTier(name, {})}
      />
    </>
  );
}
