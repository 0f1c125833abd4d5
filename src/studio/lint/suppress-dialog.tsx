import { type ReactNode, type SyntheticEvent, useId, useState } from 'react';
import type { Problem } from '../../core/problem';
import { closeDialog, showToast } from '../state/overlays';
import { currentProject } from '../state/project';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { setLint, setSuppression, suppressibleOn } from './actions';

export default function SuppressDialog({ problem }: { problem: Problem }): ReactNode {
  const [reason, setReason] = useState('');
  const formId = useId();
  const { code, message } = problem;
  const item = suppressibleOn(problem);

  function suppress(event: SyntheticEvent): void {
    event.preventDefault();
    if (!item || reason.trim() === '') return;
    setSuppression(item, code, reason.trim());
    showToast({ message: `Suppressed ${code} for ${item.id}`, undoable: true });
    closeDialog();
  }

  function turnOff(): void {
    setLint(['rules', code], 'off');
    showToast({ message: `Turned ${code} off`, undoable: true });
    closeDialog();
  }

  return (
    <Dialog
      title={`Suppress ${code}${item ? ` for ${item.id}` : ''}`}
      description={message}
      footer={
        <>
          {currentProject().config && <Button onClick={turnOff}>Turn it off everywhere</Button>}
          <span className="grow" />
          <Button primary type="submit" form={formId} disabled={!item || reason.trim() === ''}>
            Suppress
          </Button>
        </>
      }
    >
      <form id={formId} onSubmit={suppress}>
        <label className="caption">
          <span>Why does it not apply? Your team reads this in the source.</span>
          <input
            className="input"
            autoComplete="off"
            data-own-undo
            value={reason}
            onChange={(event) => setReason(event.target.value)}
          />
        </label>
      </form>
    </Dialog>
  );
}
