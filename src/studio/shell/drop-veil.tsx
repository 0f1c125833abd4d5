import { FolderInput, ScrollText } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { takeDropped } from '../../repos/dropped';
import { usePlace } from '../state/location';
import { openDialog, useOverlays } from '../state/overlays';
import { Empty } from '../ui/empty';

/** Files dropped anywhere on the window are offered for import. The audit log's screen opens them as a log. */
export function DropVeil(): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const isImporting = useOverlays(({ dialog }) => dialog?.type === 'import');
  const takesLog = usePlace().screen === 'audit' && !isImporting;
  useEffect(() => {
    const listening = new AbortController();
    const listen = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, transfer: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event, event.dataTransfer);
      };
      window.addEventListener(type, listener, { capture: true, signal: listening.signal });
    };
    listen('dragover', () => setIsOver(true));
    listen('dragleave', (event) => setIsOver(event.relatedTarget !== null));
    listen('drop', (_event, transfer) => {
      setIsOver(false);
      const dropped = takeDropped(transfer);
      if (takesLog) return void import('../policies/audit/state').then(({ openLog }) => openLog(dropped.files));
      const { dialog } = useOverlays.getState();
      openDialog({
        type: 'import',
        entries: import('../../repos/browser').then(({ listDropped }) => listDropped(dropped)),
        intent: dialog?.type === 'import' ? dialog.intent : undefined,
      });
    });
    return () => listening.abort();
  }, [takesLog]);

  if (!isOver) return null;
  return (
    <div className="drop-veil">
      {takesLog ? (
        <Empty icon={ScrollText} title="Drop to read the log">
          One audit log, such as audit.jsonl. Your project does not change.
        </Empty>
      ) : (
        <Empty icon={FolderInput} title="Drop to import">
          A repository's folder, a zip, or loose files. You will see a summary before anything changes.
        </Empty>
      )}
    </div>
  );
}
