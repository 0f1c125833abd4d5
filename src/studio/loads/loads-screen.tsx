import './loads.css';
import { Link } from '@tanstack/react-router';
import { CircleAlert } from 'lucide-react';
import { Fragment, type ReactNode, useMemo } from 'react';
import { loadsOf } from '../../core/loads/loads';
import type { ToolLoads } from '../../core/loads/types';
import { NoTargets } from '../preview/no-targets';
import { PreviewToolbar } from '../preview/toolbar';
import { destinationOf } from '../state/build-of';
import { linkTo, usePlace } from '../state/location';
import { useWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';
import { Badge } from '../ui/badge';
import { Empty } from '../ui/empty';
import { formatNumber } from '../ui/format';
import { Split } from '../ui/split';
import { UnverifiedHeading } from '../ui/unverified';
import { ToolReport } from './tool-report';

/** Every file that each tool will read once the export is unpacked. */
export function LoadsScreen(): ReactNode {
  const build = useBuild();
  const workspace = useWorkspace();
  const { tool } = usePlace();
  const all = useMemo(() => loadsOf(build, destinationOf(workspace)), [build, workspace]);
  const current = all.find(({ target }) => target.id === tool) ?? all[0];
  const heaviest = Math.max(1, ...all.map(({ alwaysOn }) => alwaysOn));

  let content = <NoTargets />;
  if (current && build.blocked) {
    content = (
      <Empty icon={CircleAlert} title="The tools' files cannot be built">
        Mend the errors first. The count in the status bar opens them.
      </Empty>
    );
  } else if (current) {
    content = (
      <Split
        startSize={220}
        startMin={160}
        endMin={400}
        start={
          <nav className="side-list scroll" aria-label="Tools">
            <p className="sidebar-hint">Tokens in every conversation</p>
            {all.map((each) => (
              <Fragment key={each.target.id}>
                <UnverifiedHeading before={each.target} among={build.targets} />
                <ToolLink {...each} heaviest={heaviest} isCurrent={each === current} />
              </Fragment>
            ))}
          </nav>
        }
        end={<ToolReport key={current.target.id} {...current} />}
      />
    );
  }
  return (
    <>
      <PreviewToolbar />
      {content}
    </>
  );
}

function reveal(link: HTMLElement | null): void {
  link?.scrollIntoView({ block: 'nearest' });
}

function ToolLink({
  target,
  loads,
  alwaysOn,
  heaviest,
  isCurrent,
}: ToolLoads & { heaviest: number; isCurrent: boolean }): ReactNode {
  const place = usePlace();
  return (
    <Link
      ref={isCurrent ? reveal : undefined}
      className="tool-link"
      {...linkTo({ ...place, tool: target.id })}
      data-current={isCurrent}
    >
      <span className="row">
        <span className="grow truncate">{target.label}</span>
        {loads.some(({ cut }) => cut) && <Badge tone="danger">cut</Badge>}
        {loads.some(({ doubles }) => doubles.length > 0) && <Badge tone="warning">twice</Badge>}
        <span className="figure">{formatNumber(alwaysOn)}</span>
      </span>
      <span className="bar">
        <span style={{ width: `${(alwaysOn / heaviest) * 100}%` }} />
      </span>
    </Link>
  );
}
