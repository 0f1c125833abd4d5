import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { WithItem } from '../edit/selection';
import { linkTo, usePlace } from '../state/location';
import { Columns, ToolPicker } from './columns';

const COLUMNS = 3;

export function PreviewTabs(): ReactNode {
  const { screen, item, tools } = usePlace();
  return (
    <nav className="tabs" aria-label="Preview">
      <Link {...linkTo({ screen: 'preview', item, tools })} data-current={screen === 'preview'}>
        This item
      </Link>
      <Link {...linkTo({ screen: 'files', item, tools })} data-current={screen === 'files'}>
        All files
      </Link>
    </nav>
  );
}

export function PreviewScreen(): ReactNode {
  return (
    <>
      <div className="toolbar">
        <PreviewTabs />
        <span className="grow" />
        <ToolPicker usual={COLUMNS} />
      </div>
      <WithItem>{(item) => <Columns item={item} usual={COLUMNS} />}</WithItem>
    </>
  );
}
