import './output.css';
import type { ReactNode } from 'react';
import { CONFIG_PATH } from '../../core/source/paths';
import type { Target } from '../../core/targets/types';
import { own } from '../../core/values';
import { Select } from '../edit/fields/inputs';
import { UnreadableNotice, ViewTabs } from '../edit/item-panel';
import { SourcePane } from '../edit/source-pane';
import { Finding } from '../lint/finding';
import { NoTargets } from '../preview/no-targets';
import { useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { Split } from '../ui/split';
import { OutputPreview } from './output-preview';
import { BuildOptions, TextOptions } from './project-options';
import { useSettings } from './settings';
import { ToolOptions } from './tool-options';

export function OutputScreen(): ReactNode {
  const { project, targets } = useBuild();
  const { source, tool } = usePlace();
  const target = targets.find(({ id }) => id === tool) ?? targets[0];
  return (
    <Split
      startSize="46%"
      start={
        <section className="pane" aria-label="Output options">
          <div className="toolbar">
            <h2 className="grow truncate">Output options</h2>
            <ViewTabs />
          </div>
          {source && <SourcePane path={CONFIG_PATH} />}
          {!source && (project.config ? <OutputForm target={target} /> : <UnreadableNotice path={CONFIG_PATH} />)}
        </section>
      }
      end={target ? <OutputPreview key={target.id} target={target} /> : <NoTargets />}
    />
  );
}

function OutputForm({ target }: { target: Target | undefined }): ReactNode {
  const { targets, output } = useBuild();
  const settings = useSettings();
  const go = useGo();
  return (
    <>
      <div className="scroll">
        <div className="form output-form">
          {target && (
            <>
              <div className="output-heading">
                <h3>For one tool</h3>
                <Select
                  aria-label="Tool"
                  value={target.id}
                  options={targets.map(({ id, label }) => [id, own(settings.targets, id) ? `${label} (set)` : label])}
                  onChange={(tool) => go({ screen: 'output', tool }, { replace: true })}
                />
              </div>
              <ToolOptions key={target.id} target={target} />
            </>
          )}
          <h3 className="output-heading">For every tool</h3>
          <TextOptions />
          <h3 className="output-heading">On the command line</h3>
          <BuildOptions />
        </div>
      </div>
      {output.problems.length > 0 && (
        <ul className="source-problems small" aria-label="Problems in the options">
          {output.problems.map((problem, index) => (
            <li key={index}>
              <Finding problem={problem} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
