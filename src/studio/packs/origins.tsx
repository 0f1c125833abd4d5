import './packs.css';
import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { type ItemKey, refOf } from '../../core/model/items';
import { deniesIn } from '../../core/packs/denies';
import { chainOf, isOverridden, packsWith, valuesIn } from '../../core/packs/origins';
import { BODY } from '../../core/packs/values';
import { withoutOverride } from '../../core/packs/write-back';
import { hasItem } from '../../core/source/item-text';
import { printYaml } from '../../core/syntax/yaml';
import { own } from '../../core/values';
import { listWords, summarize } from '../../core/words';
import { showValue } from '../edit/fields/values';
import { usePlace } from '../state/location';
import { showToast } from '../state/overlays';
import { currentLayers } from '../state/project';
import { commit, currentWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';
import { LinkButton } from '../ui/button';
import { Disclosure } from '../ui/disclosure';

function reset(item: ItemKey, field?: string): void {
  const what = field === undefined ? item.id : `${field} of ${item.id}`;
  commit(
    { ...currentWorkspace(), source: withoutOverride(currentLayers(), item, field) },
    { label: `resetting ${what}` },
  );
  showToast({ message: `Reset ${what} to the pack's`, undoable: true });
}

/** Where one field of an inherited item has its value from. */
export function FieldOrigin({ item, field }: { item: ItemKey; field: string }): ReactNode {
  const { layers } = useBuild();
  if (!hasItem(layers.inherited, item)) return null;
  const chain = chainOf(layers, item, field).join(' › ');
  const isOwn = isOverridden(layers, item, field);
  if (!isOwn && chain === '') return null;
  const inherited = own(valuesIn(layers.inherited, item), field);
  return (
    <p className="origin" data-own={isOwn}>
      <Package />
      <span className="truncate">
        {!isOwn && `From ${chain}`}
        {isOwn &&
          (chain === '' ? 'Set in this project' : `Overrides ${chain}: ${summarize(showValue(inherited), 120)}`)}
      </span>
      {isOwn && (
        <LinkButton aria-label={`Reset ${field}`} onClick={() => reset(item, field)}>
          Reset
        </LinkButton>
      )}
    </p>
  );
}

export function InheritedNotice({ item }: { item: ItemKey }): ReactNode {
  const { layers } = useBuild();
  const { source } = usePlace();
  const names = packsWith(layers, item).map(({ spec }) => [spec.id, spec.tag].filter(Boolean).join(' '));
  if (names.length === 0) return null;
  const { [BODY]: body = '', ...values } = valuesIn(layers.inherited, item) ?? {};
  const isDeny = deniesIn(layers.inherited).some((deny) => refOf(deny) === refOf(item));
  return (
    <div className="inherited">
      <p className="origin">
        <Package />
        <span className="grow">
          From {listWords(names)}.{' '}
          {source ? 'This file holds only what you override.' : 'What you change is kept as an override.'}
          {isDeny && ' You can make it stricter, but not looser.'}
        </span>
        {hasItem(layers.stored, item) && <LinkButton onClick={() => reset(item)}>Reset all</LinkButton>}
      </p>
      {source && (
        <Disclosure summary="What the pack says">
          {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
          <pre className="code" tabIndex={0}>
            {`${printYaml(values)}\n${String(body)}`.trim()}
          </pre>
        </Disclosure>
      )}
    </div>
  );
}
