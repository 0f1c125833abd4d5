import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Item } from '../../core/model/items';
import { linkTo } from '../state/location';
import { useBuild } from '../state/use-build';
import { Notice } from '../ui/badge';
import { describeDrift, driftedIn } from './drifted';

export function DriftNotice({ item }: { item: Item }): ReactNode {
  const drift = driftedIn(useBuild().project).find((each) => each.item === item);
  if (!drift) return null;
  return (
    <div className="columns-notice">
      <Notice tone={drift.isKept ? 'neutral' : 'warning'}>
        {describeDrift(drift)} {drift.isKept && 'You chose to keep it so. '}
        <Link className="link" {...linkTo({ screen: 'copies', item })}>
          Compare the copies
        </Link>
      </Notice>
    </div>
  );
}
