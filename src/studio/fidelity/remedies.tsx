import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Note } from '../../core/compile/types';
import { type Kind, overrideFor, refOf } from '../../core/model/items';
import { findTarget } from '../../core/targets';
import { setLeftOut, setOverride } from '../edit/overrides';
import { linkTo } from '../state/location';
import { useBuild } from '../state/use-build';
import { LinkButton } from '../ui/button';
import { setAccepted } from './accept';
import { isLoud } from './levels';

/** These grant something, so a tool is safer without them. Without a hook or a rule it would be less safe. */
const GRANTING: readonly Kind[] = ['agents', 'skills', 'commands', 'mcp'];

/** What the user can do about one note. */
export function Remedies({ note }: { note: Note }): ReactNode {
  const item = useBuild().project.items.find((candidate) => refOf(candidate) === note.item);
  const target = findTarget(note.target);
  if (!item || !target || (note.remedy === undefined && note.fidelity !== 'widened')) return null;
  return (
    <div className="remedies">
      {note.remedy === 'model' && (
        <Link className="link" {...linkTo({ screen: 'settings', tool: target.id })}>
          Choose a model
        </Link>
      )}
      {note.remedy === 'emulate' && (
        <LinkButton onClick={() => setOverride(item, target.id, { ...overrideFor(item, target.id), $emulate: true })}>
          Add it
        </LinkButton>
      )}
      {note.fidelity === 'widened' && (
        <LinkButton onClick={() => setAccepted([note], !note.accepted)}>
          {note.accepted ? 'Stop accepting' : 'Accept'}
        </LinkButton>
      )}
      {isLoud(note) && GRANTING.includes(item.kind) && (
        <LinkButton onClick={() => setLeftOut(item, target, true)}>Leave out of {target.label}</LinkButton>
      )}
    </div>
  );
}
