import type { ReactNode } from 'react';
import type { Config } from '../../core/model/items';
import { CONFIG_PATH } from '../../core/source/paths';
import { ExamplesEditor } from '../edit/fields/examples-field';
import { UnreadableNotice, ViewTabs } from '../edit/item-panel';
import { SourcePane } from '../edit/source-pane';
import { Finding } from '../lint/finding';
import { usePlace } from '../state/location';
import { edit } from '../state/store';
import { useBuild } from '../state/use-build';

/** `more` follows the hint. */
export function ProjectExamplesField({ config, more }: { config: Config; more?: ReactNode }): ReactNode {
  const problems = useBuild().problems.filter(({ file, field }) => file === CONFIG_PATH && field === 'examples');
  return (
    <ExamplesEditor
      examples={config.examples}
      hint={<>Requests with good answers. Every tool loads them in every conversation, so keep them few. {more}</>}
      onChange={(examples, typing) =>
        edit(
          { type: 'setConfig', values: { examples } },
          { label: "the change to the project's examples", field: typing ? 'examples' : undefined },
        )
      }
    >
      {problems.map((problem, index) => (
        <Finding key={index} problem={problem} />
      ))}
    </ExamplesEditor>
  );
}

/** Takes an item's place beside the previews. */
export function ProjectExamplesPanel(): ReactNode {
  const { config } = useBuild().project;
  const { source } = usePlace();
  return (
    <section className="pane" aria-label="Edit the project's examples">
      <div className="toolbar">
        <h2 className="grow truncate">Project examples</h2>
        <ViewTabs />
      </div>
      {source && <SourcePane path={CONFIG_PATH} />}
      {!source && !config && <UnreadableNotice path={CONFIG_PATH} />}
      {!source && config && (
        <div className="scroll">
          <div className="form">
            <ProjectExamplesField config={config} />
          </div>
        </div>
      )}
    </section>
  );
}
