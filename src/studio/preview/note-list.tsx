import './preview.css';
import type { ReactNode } from 'react';
import type { Note } from '../../core/compile/types';
import { LEVEL_INFO, LEVELS, type Level, levelOf } from '../fidelity/levels';
import { Remedies } from '../fidelity/remedies';
import { Badge } from '../ui/badge';

export function LevelBadge({ level, amount }: { level: Level; amount?: number }): ReactNode {
  return (
    <Badge tone={LEVEL_INFO[level].tone} title={LEVEL_INFO[level].meaning}>
      {amount === undefined ? level : `${amount} ${level}`}
    </Badge>
  );
}

export function AllNative(): ReactNode {
  return (
    <p className="muted">
      <LevelBadge level="native" /> Everything carries over as it is.
    </p>
  );
}

export function Tally({ notes }: { notes: readonly Note[] }): ReactNode {
  const amounts = LEVELS.map((level) => ({ level, amount: notes.filter((note) => levelOf(note) === level).length }));
  const losses = amounts.filter(({ level, amount }) => level !== 'native' && amount > 0);
  if (losses.length === 0) return <LevelBadge level="native" />;
  return losses.map((loss) => <LevelBadge key={loss.level} {...loss} />);
}

export function NoteList({ notes }: { notes: readonly Note[] }): ReactNode {
  if (notes.length === 0) return null;
  // Accepting a note does not move it from under the pointer.
  const loudestFirst = notes.toSorted((a, b) => LEVELS.indexOf(a.fidelity) - LEVELS.indexOf(b.fidelity));
  return (
    <ul className="notes">
      {loudestFirst.map((note, index) => (
        <li key={index}>
          <LevelBadge level={levelOf(note)} /> <strong>{note.field === 'loading' ? 'how it loads' : note.field}</strong>
          <p>{note.message}</p>
          <Remedies note={note} />
        </li>
      ))}
    </ul>
  );
}
