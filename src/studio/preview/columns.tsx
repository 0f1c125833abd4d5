import { Columns3, MessagesSquare } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isExamplesKey, projectExamples } from '../../core/compile/project-examples';
import { findItem, type ItemKey, refOf } from '../../core/model/items';
import { itemPath } from '../../core/source/paths';
import { useBuild } from '../state/use-build';
import { Notice } from '../ui/badge';
import { Boundary } from '../ui/boundary';
import { Empty } from '../ui/empty';
import { Column } from './column';
import { useShownTargets } from './tool-picker';

export function Columns({ item, usual }: { item: ItemKey; usual: number }): ReactNode {
  const build = useBuild();
  const shown = useShownTargets(usual);

  // Half-typed YAML is normal, so the last result that parsed stays in view.
  const isExamples = isExamplesKey(build.project, item);
  const isReadable = build.project.config !== undefined && (isExamples || findItem(build.project, item) !== undefined);
  const [lastGood, setLastGood] = useState(build);
  if (isReadable && lastGood !== build) setLastGood(build);
  const fault = build.problems.find(({ file, severity }) => severity === 'error' && file === itemPath(item));

  if (isExamples && isReadable && !projectExamples(build.project)) {
    return (
      <Empty icon={MessagesSquare} title="The project has no examples yet">
        Once one has an input or an output, the file that each tool gets it from is shown here.
      </Empty>
    );
  }
  if (shown.length === 0) {
    return (
      <Empty icon={Columns3} title="No column is shown">
        Choose one or more tools under Columns, above.
      </Empty>
    );
  }
  return (
    <>
      {!isReadable && fault && (
        <div className="columns-notice">
          <Notice tone="danger">
            The preview waits until <code>{`${fault.file}:${fault.line}`}</code> is mended. {fault.message}
          </Notice>
        </div>
      )}
      <div className={isReadable ? 'columns' : 'columns stale'}>
        {shown.map((target) => (
          <Boundary key={`${refOf(item)} ${target.id}`} name={`The preview for ${target.label}`}>
            <Column build={isReadable ? build : lastGood} itemKey={item} target={target} />
          </Boundary>
        ))}
      </div>
    </>
  );
}
