import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { count } from '../../core/words';
import { useSaveState } from '../state/autosave';
import { linkTo } from '../state/location';
import { useBuild } from '../state/store';

const SAVE_WORDS = { saved: 'Saved in this browser', saving: 'Saving…', failed: 'Not saved' };

export function StatusBar({
  showsProblems,
  onToggleProblems,
}: {
  showsProblems: boolean;
  onToggleProblems: () => void;
}): ReactNode {
  const { problems, targets, compiled } = useBuild();
  const status = useSaveState((state) => state.status);
  const amount = (level: string): number => problems.filter(({ severity }) => severity === level).length;
  return (
    <footer className="status-bar">
      <button type="button" aria-expanded={showsProblems} onClick={onToggleProblems}>
        <span className="toned" data-tone={amount('error') > 0 ? 'danger' : 'neutral'}>
          {count(amount('error'), 'error')}
        </span>
        {' · '}
        <span className="toned" data-tone={amount('warning') > 0 ? 'warning' : 'neutral'}>
          {count(amount('warning'), 'warning')}
        </span>
      </button>
      <Link {...linkTo({ screen: 'files' })}>
        {count(targets.length, 'target')} · {count(compiled.outputs.size, 'file')}
      </Link>
      <span className="grow" />
      <span className="toned" data-tone={status === 'failed' ? 'danger' : 'neutral'}>
        {SAVE_WORDS[status]}
      </span>
    </footer>
  );
}
