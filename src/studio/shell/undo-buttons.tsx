import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useHistory } from '../state/store';
import { useUndo } from '../state/use-undo';
import { IconButton } from '../ui/button';
import { useWindowKeys } from '../ui/use-window-keys';

/** Text in these is not part of the project, so they keep the browser's own undo. */
const OWN_HISTORY = '[role="dialog"], [data-own-undo], .find-widget';

/** The shortcuts are caught before any field or Monaco sees them, so that there is one history. */
export function UndoButtons(): ReactNode {
  const undoLabel = useHistory(({ past }) => past.at(-1)?.label);
  const redoLabel = useHistory(({ future }) => future.at(-1)?.label);
  const travel = useUndo();

  useWindowKeys((event: KeyboardEvent) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if (event.target instanceof Element && event.target.closest(OWN_HISTORY)) return;
    event.preventDefault();
    event.stopPropagation();
    travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  });

  return (
    <>
      <IconButton
        icon={Undo2}
        label="Undo"
        title={`Undo ${undoLabel ?? ''}`}
        disabled={!undoLabel}
        onClick={() => travel('undo')}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        title={`Redo ${redoLabel ?? ''}`}
        disabled={!redoLabel}
        onClick={() => travel('redo')}
      />
    </>
  );
}
