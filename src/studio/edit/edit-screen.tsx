import type { ReactNode } from 'react';
import { isExamplesKey } from '../../core/compile/project-examples';
import { ProjectExamplesPanel } from '../agents/project-examples';
import { Columns } from '../preview/columns';
import { mayBeMarkdown, RenderedChip } from '../preview/file-content';
import { ToolPicker } from '../preview/tool-picker';
import { useBuild } from '../state/use-build';
import { Split } from '../ui/split';
import { ItemPanel } from './item-panel';
import { WithItem } from './selection';

/** Beside a form there is room for two columns, until the user asks for more. */
const COLUMNS = 2;

export function EditScreen(): ReactNode {
  const { project } = useBuild();
  return (
    <WithItem>
      {(item) => (
        <Split
          startSize="42%"
          start={isExamplesKey(project, item) ? <ProjectExamplesPanel /> : <ItemPanel itemKey={item} />}
          end={
            <>
              <div className="toolbar wrapping preview-toolbar">
                <h2 className="muted">Preview</h2>
                <div className="row">
                  {mayBeMarkdown(item) && <RenderedChip />}
                  <ToolPicker usual={COLUMNS} />
                </div>
              </div>
              <Columns item={item} usual={COLUMNS} />
            </>
          }
        />
      )}
    </WithItem>
  );
}
