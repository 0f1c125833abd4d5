import { Link } from '@tanstack/react-router';
import { type ReactNode, useEffect, useState } from 'react';
import type { Build } from '../../core/build';
import { count } from '../../core/words';
import { SHOW_SHORTCUTS } from '../actions/studio';
import { isLoud, LEVEL_INFO } from '../fidelity/levels';
import { COMPILER, useBuildOnceLoaded, useCompiler } from '../state/compiler';
import { linkTo } from '../state/location';
import { toggleProblems, useOverlays } from '../state/overlays';
import { useSaveState } from '../state/save-state';
import { SERVED } from '../state/served';
import { useWorkspace } from '../state/store';
import { ActionButton } from './action-button';

const SAVE_WORDS = {
  saved: SERVED ? `Saved in ${SERVED.name}/.troupe` : 'Saved in this browser',
  saving: 'Saving…',
  failed: 'Not saved',
};

export function StatusBar(): ReactNode {
  const showsProblems = useOverlays((state) => state.showsProblems ?? false);
  const build = useBuildOnceLoaded();
  const unknown = COMPILER.useArrival(({ failure }) => (failure ? 'Not checked' : 'Checking…'));
  return (
    <footer className="status-bar">
      <button type="button" aria-expanded={showsProblems} onClick={toggleProblems}>
        {build ? <ProblemCounts build={build} /> : unknown}
      </button>
      {build && <Outputs build={build} />}
      <span className="grow" />
      {build && <Destination build={build} />}
      <SaveStatus />
      <ActionButton action={SHOW_SHORTCUTS} />
    </footer>
  );
}

/** Each key is saved at once, and the words would flicker with the typing. */
const QUIET_MS = 500;

function SaveStatus(): ReactNode {
  const status = useSaveState((state) => state.status);
  const [isQuiet, setIsQuiet] = useState(status !== 'saving');
  if (status === 'saving' && isQuiet) setIsQuiet(false);
  useEffect(() => {
    const timer = status === 'saving' ? undefined : setTimeout(setIsQuiet, QUIET_MS, true);
    return () => clearTimeout(timer);
  }, [status]);
  return (
    <span className="toned" data-tone={status === 'failed' ? 'danger' : 'neutral'}>
      {SAVE_WORDS[status === 'saved' && !isQuiet ? 'saving' : status]}
    </span>
  );
}

function ProblemCounts({ build: { problems } }: { build: Build }): ReactNode {
  const amount = (level: string): number => problems.filter(({ severity }) => severity === level).length;
  return (
    <>
      <span className="toned" data-tone={amount('error') > 0 ? 'danger' : 'neutral'}>
        {count(amount('error'), 'error')}
      </span>
      {' · '}
      <span className="toned" data-tone={amount('warning') > 0 ? 'warning' : 'neutral'}>
        {count(amount('warning'), 'warning')}
      </span>
      {amount('info') > 0 && ` · ${count(amount('info'), 'remark')}`}
    </>
  );
}

function Outputs({ build: { project, targets, compiled } }: { build: Build }): ReactNode {
  const widened = compiled.notes.filter(isLoud).length;
  const drifted =
    useCompiler()
      ?.driftedIn(project)
      .filter(({ isKept }) => !isKept).length ?? 0;
  return (
    <>
      <Link {...linkTo({ screen: 'files' })}>
        {count(targets.length, 'target')} · {count(compiled.outputs.size, 'file')}
      </Link>
      {widened > 0 && (
        <Link
          className="toned"
          data-tone="danger"
          title={LEVEL_INFO.widened.meaning}
          {...linkTo({ screen: 'fidelity', only: 'widened' })}
        >
          {widened} widened
        </Link>
      )}
      {drifted > 0 && (
        <Link className="toned" data-tone="warning" {...linkTo({ screen: 'copies' })}>
          {count(drifted, 'item')} with copies that differ
        </Link>
      )}
    </>
  );
}

function Destination({ build: { plan } }: { build: Build }): ReactNode {
  const { github, folder } = useWorkspace();
  const place = (SERVED ?? folder)?.name ?? github?.repo;
  const pending = plan.files.filter(({ action }) => action !== 'unchanged').length;
  return (
    place !== undefined && (
      <Link {...linkTo({ screen: 'review' })}>
        {place}
        {github?.pushed?.number !== undefined && ` · #${github.pushed.number}`}
        {pending > 0 && ` · ${count(pending, 'file')} to write`}
      </Link>
    )
  );
}
