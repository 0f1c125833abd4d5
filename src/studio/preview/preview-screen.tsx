import type { ReactNode } from 'react';
import { WithItem } from '../edit/selection';
import { usePlace } from '../state/location';
import { Columns } from './columns';
import { mayBeMarkdown, RenderedChip } from './file-content';
import { ToolPicker } from './tool-picker';
import { PreviewToolbar } from './toolbar';

const COLUMNS = 3;

export function PreviewScreen(): ReactNode {
  const { item: open } = usePlace();
  return (
    <>
      <PreviewToolbar>
        {mayBeMarkdown(open) && <RenderedChip />}
        <ToolPicker usual={COLUMNS} />
      </PreviewToolbar>
      <WithItem>{(item) => <Columns item={item} usual={COLUMNS} />}</WithItem>
    </>
  );
}
