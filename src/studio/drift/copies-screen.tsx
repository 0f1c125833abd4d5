import './drift.css';
import { Link } from '@tanstack/react-router';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { refOf } from '../../core/model/items';
import { KIND_INFO, listLabel } from '../edit/kinds';
import { linkTo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { Split } from '../ui/split';
import { Comparison } from './comparison';
import { driftedIn } from './drifted';
import { keepEvery } from './keep';

/** The items that were imported from several tools in versions that differ. */
export function CopiesScreen(): ReactNode {
  const all = driftedIn(useBuild().project);
  const place = usePlace();
  const open = all.filter(({ isKept }) => !isKept);
  // Once an item has one version it leaves the list, and the next that needs a choice takes its place.
  const current = all.find(({ item }) => place.item && refOf(item) === refOf(place.item)) ?? open[0] ?? all[0];

  if (!current) {
    const action = (
      <Link className="button" {...linkTo({ screen: 'edit', item: place.item })}>
        Go on editing
      </Link>
    );
    return (
      <Empty icon={CircleCheck} title="No copies differ" actions={action}>
        Every tool gets the same version of each item.
      </Empty>
    );
  }
  return (
    <>
      <div className="toolbar">
        <h2>Copies that differ</h2>
        <span className="muted grow">
          {open.length} of {all.length} to decide
        </span>
        {open.length > 1 && (
          <Button onClick={() => keepEvery(open)}>Keep every copy of these {open.length} items</Button>
        )}
      </div>
      <Split
        startSize={220}
        startMin={160}
        endMin={400}
        start={
          <nav className="side-list scroll" aria-label="Items with copies">
            {all.map(({ item, isKept }) => {
              const { icon: Icon } = KIND_INFO[item.kind];
              return (
                <Link
                  key={refOf(item)}
                  className="list-row"
                  {...linkTo({ screen: 'copies', item })}
                  data-current={item === current.item}
                >
                  <Icon />
                  <span className="grow truncate">{listLabel(item)}</span>
                  {isKept && <Badge>kept</Badge>}
                </Link>
              );
            })}
          </nav>
        }
        end={<Comparison key={refOf(current.item)} drifted={current} />}
      />
    </>
  );
}
