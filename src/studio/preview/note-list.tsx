import './preview.css';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Note } from '../../core/compile/types';
import { overrideFor, refOf } from '../../core/model/items';
import { setOverride } from '../edit/overrides';
import { linkTo } from '../state/location';
import { currentProject } from '../state/store';
import { Badge, FIDELITIES, FIDELITY_TONES } from '../ui/badge';

export function NoteList({ notes }: { notes: readonly Note[] }): ReactNode {
  if (notes.length === 0) return null;
  const loudestFirst = notes.toSorted((a, b) => FIDELITIES.indexOf(a.fidelity) - FIDELITIES.indexOf(b.fidelity));
  return (
    <ul className="notes">
      {loudestFirst.map((note, index) => (
        <li key={index}>
          <Badge tone={FIDELITY_TONES[note.fidelity]}>{note.fidelity}</Badge> <strong>{note.field}</strong>
          <p>
            {note.message} <Remedy note={note} />
          </p>
        </li>
      ))}
    </ul>
  );
}

function addText({ item: ref, target }: Note): void {
  const item = currentProject().items.find((candidate) => refOf(candidate) === ref);
  if (item) setOverride(item, target, { ...overrideFor(item, target), $emulate: true });
}

function Remedy({ note }: { note: Note }): ReactNode {
  switch (note.remedy) {
    case 'model':
      return (
        <Link className="link" {...linkTo({ screen: 'settings' })}>
          Choose a model
        </Link>
      );
    case 'emulate':
      return (
        <button type="button" className="link" onClick={() => addText(note)}>
          Add it
        </button>
      );
    case undefined:
      return null;
  }
}
