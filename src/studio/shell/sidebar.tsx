import { Link } from '@tanstack/react-router';
import { ChevronRight, FileCog, ListChecks, Package, Plus, Settings } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import type { Build } from '../../core/build';
import { examplesKey } from '../../core/compile/project-examples';
import { type ItemKey, KINDS, type Kind, refOf } from '../../core/model/items';
import type { Problem } from '../../core/problem';
import { hasItem } from '../../core/source/item-text';
import { groupBy, memoize } from '../../core/values';
import { createAction } from '../actions/items';
import { KIND_INFO, kindHeading, listLabel } from '../edit/kinds';
import { useBuildOnceLoaded } from '../state/compiler';
import { linkTo, placeOfItem, usePlace } from '../state/location';
import { useReading } from '../state/project';
import { ProblemBadge } from '../ui/badge';
import { FilterInput } from '../ui/filter-input';
import { LongList } from '../ui/long-list';
import { ActionButton } from './action-button';

const collator = new Intl.Collator();
const problemsByItem = memoize(({ problems }: Build) => groupBy(problems, ({ item }) => item));

export function Sidebar(): ReactNode {
  const { project } = useReading();
  const { screen } = usePlace();
  const [filter, setFilter] = useState('');
  const wanted = filter.trim().toLowerCase();
  const examples = project.config?.examples?.length ? [{ ...examplesKey(project), title: 'Project examples' }] : [];
  const shown = [...project.items, ...project.unreadable, ...examples]
    .filter((item) => wanted === '' || `${listLabel(item)} ${item.id}`.toLowerCase().includes(wanted))
    .toSorted((a, b) => collator.compare(listLabel(a), listLabel(b)));
  const byKind = groupBy(shown, ({ kind }) => kind);

  return (
    <nav className="sidebar" aria-label="Items">
      <search>
        <FilterInput label="Filter items" value={filter} onChange={setFilter} />
      </search>
      <div className="scroll">
        {KINDS.map((kind) => (
          <Section key={kind} kind={kind} items={byKind.get(kind) ?? []} isFiltered={wanted !== ''} />
        ))}
      </div>
      <footer>
        <Link className="list-row" {...linkTo({ screen: 'lint' })} data-current={screen === 'lint'}>
          <ListChecks />
          Lint rules
        </Link>
        <Link className="list-row" {...linkTo({ screen: 'output' })} data-current={screen === 'output'}>
          <FileCog />
          Output options
        </Link>
        <Link className="list-row" {...linkTo({ screen: 'settings' })} data-current={screen === 'settings'}>
          <Settings />
          Project settings
        </Link>
      </footer>
    </nav>
  );
}

function scrollIntoView(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'nearest' });
}

function Section({
  kind,
  items,
  isFiltered,
}: {
  kind: Kind;
  items: readonly ItemKey[];
  isFiltered: boolean;
}): ReactNode {
  const { layers } = useReading();
  const build = useBuildOnceLoaded();
  const place = usePlace();
  const [isFolded, setIsFolded] = useState(false);
  const isOpen = !isFolded || isFiltered;
  const current = place.item && place.screen !== 'files' && place.screen !== 'loads' ? place.item : undefined;
  const isCurrent = ({ id }: ItemKey): boolean => current?.kind === kind && current.id === id;
  return (
    <section>
      <header>
        <h2 className="grow">
          <button type="button" aria-expanded={isOpen} onClick={() => setIsFolded(!isFolded)}>
            {kindHeading(kind)} <small>{items.length}</small>
            <ChevronRight />
          </button>
        </h2>
        <ActionButton action={{ ...createAction(kind), icon: Plus }} />
      </header>
      {isOpen && items.length === 0 && <p className="sidebar-hint">{isFiltered ? 'No match' : 'None yet'}</p>}
      {isOpen && (
        <LongList items={items} current={items.findIndex(isCurrent)}>
          {(item) => (
            <Row
              key={item.id}
              kind={kind}
              id={item.id}
              label={listLabel(item)}
              isCurrent={isCurrent(item)}
              isInherited={hasItem(layers.inherited, item)}
              problems={build && problemsByItem(build).get(refOf(item))}
            />
          )}
        </LongList>
      )}
    </section>
  );
}

interface RowProps extends ItemKey {
  label: string;
  isCurrent: boolean;
  isInherited: boolean;
  problems: readonly Problem[] | undefined;
}

const Row = memo(function Row({ kind, id, label, isCurrent, isInherited, problems }: RowProps): ReactNode {
  const { icon: Icon } = KIND_INFO[kind];
  return (
    <Link
      ref={isCurrent ? scrollIntoView : undefined}
      className="list-row"
      {...linkTo(placeOfItem(usePlace(), { kind, id }))}
      data-current={isCurrent}
      title={id}
    >
      <Icon />
      <span className="grow truncate">{label}</span>
      {isInherited && <Package aria-label="From a pack" />}
      <ProblemBadge problems={problems} />
    </Link>
  );
});
