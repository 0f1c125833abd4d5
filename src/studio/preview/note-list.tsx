import './preview.css';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Note } from '../../core/compile/types';
import { linkTo } from '../state/location';
import { Badge, FIDELITIES, FIDELITY_TONES } from '../ui/badge';

export function NoteList({ notes }: { notes: readonly Note[] }): ReactNode {
  if (notes.length === 0) return null;
  const loudestFirst = notes.toSorted((a, b) => FIDELITIES.indexOf(a.fidelity) - FIDELITIES.indexOf(b.fidelity));
  return (
    <ul className="notes">
      {loudestFirst.map(({ field, fidelity, message }, index) => (
        <li key={index}>
          <Badge tone={FIDELITY_TONES[fidelity]}>{fidelity}</Badge> <strong>{field}</strong>
          <p>
            {message}{' '}
            {message.includes('troupe.yaml') && (
              <Link className="link" {...linkTo({ screen: 'settings' })}>
                Open settings
              </Link>
            )}
          </p>
        </li>
      ))}
    </ul>
  );
}
