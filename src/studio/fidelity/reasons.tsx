import { Link } from '@tanstack/react-router';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Item, isLeftOut, refOf } from '../../core/model/items';
import { listLabel } from '../edit/kinds';
import { setLeftOut } from '../edit/overrides';
import { AllNative, NoteList } from '../preview/note-list';
import { linkTo, useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { IconButton, LinkButton } from '../ui/button';
import type { Cell, Row } from './rows';

/** What is said of the selected cell, or of every cell in the selected row. */
export function Reasons({ row: { item, cells } }: { row: Row }): ReactNode {
  const place = usePlace();
  const go = useGo();
  const cell = cells.find(({ target }) => target.id === place.tool);
  return (
    <section className="pane" aria-label="Reasons">
      <div className="toolbar">
        <h2 className="grow truncate">{listLabel(item)}</h2>
        <Link className="button" {...linkTo({ screen: 'edit', item, tools: cell?.target.id ?? place.tools })}>
          Open
        </Link>
        <IconButton
          icon={X}
          label="Back to the overview"
          onClick={() => go({ ...place, item: undefined, tool: undefined }, { replace: true })}
        />
      </div>
      <div className="scroll reasons">
        {(cell ? [cell] : cells).map((each) => (
          <CellReasons key={each.target.id} item={item} cell={each} />
        ))}
      </div>
    </section>
  );
}

export function CellReasons({ item, cell: { target, notes } }: { item: Item; cell: Cell }): ReactNode {
  const paths = useBuild().compiled.sources.get(refOf(item))?.get(target.id) ?? [];
  const isOut = isLeftOut(item, target.id);
  return (
    <section className="stack" aria-label={`In ${target.label}`}>
      <div>
        <h3>{target.label}</h3>
        {paths.map((path) => (
          <Link key={path} className="code muted path-link" {...linkTo({ screen: 'files', file: path })}>
            {path}
          </Link>
        ))}
      </div>
      {isOut && (
        <p className="muted">
          It is left out. <LinkButton onClick={() => setLeftOut(item, target, false)}>Include it</LinkButton>
        </p>
      )}
      {!isOut && notes.length === 0 && <AllNative />}
      <NoteList notes={notes} />
    </section>
  );
}
