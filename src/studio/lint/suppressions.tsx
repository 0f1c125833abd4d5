import './lint.css';
import { Link } from '@tanstack/react-router';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Item, refOf } from '../../core/model/items';
import { linkTo } from '../state/location';
import { IconButton } from '../ui/button';
import { setSuppression } from './actions';
import { RuleCode } from './finding';

/** One rule that an item is excused from. It is named by whichever of the two the list is not about. */
export function Suppression({ item, code, names }: { item: Item; code: string; names: 'item' | 'rule' }): ReactNode {
  return (
    <div className="override">
      <p className="grow">
        {names === 'rule' ? (
          <RuleCode code={code} />
        ) : (
          <Link className="rule-code code" {...linkTo({ screen: 'edit', item })}>
            {refOf(item)}
          </Link>
        )}{' '}
        {item.suppress?.[code]}
      </p>
      <IconButton
        icon={X}
        label={`Stop suppressing ${code} for ${item.id}`}
        onClick={() => setSuppression(item, code, undefined)}
      />
    </div>
  );
}
