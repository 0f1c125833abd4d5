import './packs.css';
import { Package, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeSource } from '../../core/model/pack-schema';
import { isPackFault, type Pack } from '../../core/packs/layers';
import { dataAt } from '../../core/packs/overlay';
import type { PinState } from '../../core/packs/pin';
import { patchSourceFile } from '../../core/source/file';
import { parseFiles } from '../../core/source/parse-files';
import { CONFIG_PATH } from '../../core/source/paths';
import { unlessEmpty, withoutUndefined } from '../../core/values';
import { count } from '../../core/words';
import { setConfig } from '../edit/actions';
import { AddButton, FieldGroup } from '../edit/fields/field';
import { Finding } from '../lint/finding';
import { openDialog } from '../state/overlays';
import { currentLayers } from '../state/project';
import { edit } from '../state/store';
import { useBuild } from '../state/use-build';
import { Badge } from '../ui/badge';
import { Button, IconButton, LinkButton } from '../ui/button';

const STATES: Record<PinState, string | undefined> = {
  pinned: undefined,
  missing: 'not fetched',
  outdated: 'out of date',
  modified: 'changed by hand',
};

export function PacksField(): ReactNode {
  const { layers, problems } = useBuild();
  return (
    <FieldGroup
      label="Packs"
      action={<AddButton label="Add a pack" onClick={() => openDialog({ type: 'pack' })} />}
      hint="Other Troupe projects whose agents, skills and rules this one inherits. Each is pinned and kept in .troupe/packs, so a build needs no network. A later one wins."
    >
      {layers.packs.map((pack) => (
        <PackCard key={pack.spec.id} pack={pack} />
      ))}
      {problems.filter(isPackFault).map((problem, index) => (
        <Finding key={index} problem={problem} />
      ))}
    </FieldGroup>
  );
}

function include({ spec }: Pack, ref: string): void {
  const exclude = unlessEmpty(spec.exclude?.filter((other) => other !== ref));
  setConfig({
    extends: currentLayers().packs.map((pack) =>
      pack.spec.id === spec.id ? withoutUndefined({ ...spec, exclude }) : pack.spec,
    ),
  });
}

function resetSetting(key: string): void {
  const stored = currentLayers().stored.get(CONFIG_PATH);
  const file = stored && patchSourceFile(CONFIG_PATH, stored, { head: (head) => ({ ...head, [key]: undefined }) });
  if (file) edit({ type: 'putFile', path: CONFIG_PATH, file }, { label: `resetting ${key}` });
}

function PackCard({ pack }: { pack: Pack }): ReactNode {
  const { stored } = useBuild().layers;
  const { spec, state, pin, files } = pack;
  const { id } = spec;
  return (
    <section className="card pack" aria-label={`The pack ${id}`}>
      <Package />
      <div className="stack grow">
        <div className="row">
          <strong>{id}</strong>
          {STATES[state] && <Badge tone="danger">{STATES[state]}</Badge>}
          {pin && (
            <span className="muted small">
              {count(parseFiles(files).items.length, 'item')} · pinned at{' '}
              <code>{(pin.commit ?? pin.hash).slice(0, 7)}</code>
            </span>
          )}
        </div>
        <code className="muted">{describeSource(spec)}</code>
        {Object.keys(dataAt(files, CONFIG_PATH) ?? {}).map((key) => (
          <p key={key} className="origin">
            Sets <code>{key}</code>
            {dataAt(stored, CONFIG_PATH)?.[key] !== undefined && (
              <>
                under this project's own
                <LinkButton aria-label={`Reset ${key}`} onClick={() => resetSetting(key)}>
                  Reset
                </LinkButton>
              </>
            )}
          </p>
        ))}
        {spec.exclude?.map((ref) => (
          <p key={ref} className="origin">
            Without <code>{ref}</code>
            <LinkButton aria-label={`Include ${ref}`} onClick={() => include(pack, ref)}>
              Include
            </LinkButton>
          </p>
        ))}
      </div>
      <Button onClick={() => openDialog({ type: 'pack', id })}>Update…</Button>
      <IconButton icon={X} label={`Remove ${id}`} onClick={() => openDialog({ type: 'pack', id, removes: true })} />
    </section>
  );
}
