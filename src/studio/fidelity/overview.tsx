import { Fragment, type ReactNode, useState } from 'react';
import type { Note } from '../../core/compile/types';
import { parseRef } from '../../core/model/items';
import { targetLabel } from '../../core/targets';
import { groupBy } from '../../core/values';
import { listSome } from '../../core/words';
import { LevelBadge } from '../preview/note-list';
import { useBuild } from '../state/use-build';
import { LinkButton } from '../ui/button';
import { setAccepted } from './accept';
import { isLoud, LEVEL_INFO, LEVELS, reasonOf } from './levels';

const FIRST_REASONS = 30;

/** Fills the side of the table while no cell is selected: what the words mean, and the widenings by their reason. */
export function Overview(): ReactNode {
  const widened = useBuild().compiled.notes.filter(({ fidelity }) => fidelity === 'widened');
  const groups = [...groupBy(widened, reasonOf)].toSorted(([, a], [, b]) => b.length - a.length);
  const [most, setMost] = useState(FIRST_REASONS);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so a keyboard must reach it
    <section className="scroll reasons" aria-label="Overview" tabIndex={0}>
      <div className="stack">
        <h2>Select a cell for its reasons</h2>
        <dl className="terms">
          {LEVELS.map((level) => (
            <Fragment key={level}>
              <dt>
                <LevelBadge level={level} />
              </dt>
              <dd>{LEVEL_INFO[level].meaning}</dd>
            </Fragment>
          ))}
        </dl>
      </div>
      <div className="stack">
        <h2>Restrictions that a tool will not enforce</h2>
        {groups.length === 0 && <p className="muted">None. Every tool keeps to the limits in the source.</p>}
        <ul className="notes">
          {groups.slice(0, most).map(([reason, notes]) => (
            <Widening key={reason} notes={notes} />
          ))}
        </ul>
        {groups.length > most && (
          <LinkButton onClick={() => setMost(Infinity)}>Show {groups.length - most} more</LinkButton>
        )}
      </div>
    </section>
  );
}

export function Widening({ notes }: { notes: readonly Note[] }): ReactNode {
  const [first] = notes;
  if (!first) return null;
  const open = notes.filter(isLoud);
  const listed = open.length > 0 ? open : notes;
  const verb = open.length > 0 ? 'Accept' : 'Stop accepting';
  return (
    <li>
      <LevelBadge level={open.length > 0 ? 'widened' : 'accepted'} />{' '}
      <strong>
        {targetLabel(first.target)}: {first.field}
      </strong>
      <p>{first.message}</p>
      <p className="code">
        {listSome(
          listed.map(({ item }) => parseRef(item)?.id ?? item),
          3,
        )}
      </p>
      <div className="remedies">
        <LinkButton onClick={() => setAccepted(listed, open.length > 0)}>
          {listed.length > 1 ? `${verb} all ${listed.length}` : verb}
        </LinkButton>
      </div>
    </li>
  );
}
